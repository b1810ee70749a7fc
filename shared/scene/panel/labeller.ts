import type { ChartFormat, ElementName } from '../../schema/format';
import { clamp, encloses, grown } from '../geometry';
import { EMPTY, INK, TEXT, type LabelSpace } from '../label-space';
import { textMark } from '../pen';
import type { Mark, Point, TextMark, TextStyle } from '../scene';
import { shortened, textBox, textWidth } from '../text';
import type { Sheet } from './sheet';

export type Direction = Exclude<ChartFormat['signalLabels']['position'], 'auto'>;

export interface Label {
  element: ElementName;
  text: string;
  style: TextStyle;
  /** What it names, and how far to keep from that. */
  at: Point;
  gap: number;
  /** The preferred one first. */
  directions: Direction[];
  /** It may stand further off with a leader line or, failing that, cover ink. */
  insistent?: boolean;
}

/** In text sizes. */
const WIDEST = 14;
const LEADER_LENGTHS = [9, 18, 30, 44, 60];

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
    const lengths = label.insistent ? [0, ...LEADER_LENGTHS] : [0];
    for (const tolerated of label.insistent ? [EMPTY, INK] : [EMPTY]) {
      for (const length of lengths) {
        if (label.directions.some((direction) => this.tryAt(label, direction, length, tolerated))) return;
      }
    }
  }

  private tryAt(label: Label, direction: Direction, leader: number, tolerated: number): boolean {
    const { plot, drawing } = this.sheet;
    const { element, text, style, at, gap } = label;
    const [across, down] = { above: [0, -1], below: [0, 1], left: [-1, 0], right: [1, 0] }[direction];
    const away = (distance: number): Point => [at[0] + across * distance, at[1] + down * distance];
    const halfWidth = textWidth(text, style) / 2;
    const [x, y] = away(gap + leader + (across ? halfWidth + 3 : style.size * 0.55));
    // Above or below a point at the edge, it slides inward.
    const slid = across ? x : clamp(x, plot.left + halfWidth + 2, plot.right - halfWidth - 2);
    const mark: TextMark = textMark(element, text, [slid, y], style);
    const box = textBox(mark);
    if (!encloses(plot, box) || !this.space.isClear(box, tolerated)) return false;
    this.space.take(grown(box, 3, 0), TEXT);
    if (tolerated === INK) this.marks.push(drawing.pen.background('plot', box, 0.85));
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
