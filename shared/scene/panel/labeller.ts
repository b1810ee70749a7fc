import type { ElementName } from '../../schema/format';
import { clamp, encloses, grown } from '../geometry';
import { EMPTY, LINE, SOLID, type LabelSpace } from '../label-space';
import { textMark } from '../pen';
import type { Mark, Point, TextMark, TextStyle } from '../scene';
import { shortened, textBox, textWidth } from '../text';
import type { Sheet } from './sheet';

const SLANT = Math.SQRT1_2;
const DIRECTIONS = {
  above: [0, -1],
  below: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  'above-left': [-SLANT, -SLANT],
  'below-left': [-SLANT, SLANT],
};
export type Direction = keyof typeof DIRECTIONS;

export interface Label {
  element: ElementName;
  text: string;
  style: TextStyle;
  /** What it names, and how far to keep from that. */
  at: Point;
  gap: number;
  /** The preferred one first. */
  directions: Direction[];
  /** It may stand further off with a leader line or, failing that, cover a line. */
  insistent?: boolean;
}

/** In text sizes. */
const WIDEST = 14;
const ROOMY = 4;
const LEADER_LENGTHS = [0, 9, 18, 30, 44, 60];

/** Places labels in a panel, first come first served. One that finds no room is left out. */
export class Labeller {
  readonly marks: Mark[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly space: LabelSpace,
  ) {}

  place(wanted: Label): void {
    const label = { ...wanted, text: shortened(wanted.text, wanted.style, WIDEST * wanted.style.size) };
    if (label.text === '') return;
    const tryAll = (directions: Direction[], leaders: number[], tolerated: number): boolean =>
      leaders.some((leader) =>
        directions.some((direction) => this.tryAt(label, direction, leader, tolerated)),
      );
    if (label.insistent) {
      const anywhere = Object.keys(DIRECTIONS) as Direction[];
      [label.directions, anywhere].some((directions) =>
        [EMPTY, LINE].some((tolerated) => tryAll(directions, LEADER_LENGTHS, tolerated)),
      );
    } else if (!tryAll(label.directions, [0], EMPTY)) {
      // Between points this far apart, only a line can be in the way, and that is no reason to go without.
      if (this.sheet.spacing > textWidth(label.text, label.style) + ROOMY)
        tryAll(label.directions, [0], LINE);
    }
  }

  private tryAt(label: Label, direction: Direction, leader: number, tolerated: number): boolean {
    const { plot, drawing } = this.sheet;
    const { element, text, style, at, gap } = label;
    const [across, down] = DIRECTIONS[direction];
    const away = (distance: number): Point => [at[0] + across * distance, at[1] + down * distance];
    const halfWidth = textWidth(text, style) / 2;
    const [nearX, nearY] = away(gap + leader);
    const [x, y] = [nearX + Math.sign(across) * (halfWidth + 1), nearY + Math.sign(down) * style.size * 0.55];
    // Above or below a point at the edge, it slides inward.
    const slid = across ? x : clamp(x, plot.left + halfWidth + 2, plot.right - halfWidth - 2);
    const mark: TextMark = textMark(element, text, [slid, y], style);
    const box = textBox(mark);
    if (!encloses(plot, box) || !this.space.isClear(box, tolerated)) return false;
    this.space.take(grown(box, 3, 0), SOLID);
    if (tolerated === LINE) this.marks.push(drawing.pen.background('plot', box, 0.85));
    if (leader > 0) {
      const run = [away(gap - 2), away(gap + leader)];
      this.space.takeLine(run);
      this.marks.push({
        type: 'line',
        element,
        runs: [run],
        stroke: { colour: style.colour, width: 0.6, dash: [] },
      });
    }
    this.marks.push(mark);
    return true;
  }
}
