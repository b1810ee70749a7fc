import type { Drawing } from '../panel/sheet';
import { textMark } from '../pen';
import type { Box, TextMark } from '../scene';
import { LINE_HEIGHT, plain, wrapped } from '../text';
import { AUTOMATIC_TEXT, withFieldsFilled } from './fields';

type Heading = keyof typeof AUTOMATIC_TEXT;

const MOST_LINES: Record<Heading, number> = { title: 2, subtitle: 2, footnote: 4 };
/** No heading takes more than this share of the height that is left. */
const GREATEST_SHARE = 0.2;

export function headingText({ analysis, chart }: Drawing, heading: Heading): string {
  return plain(withFieldsFilled(chart.format[heading].text || AUTOMATIC_TEXT[heading], analysis, chart));
}

/** Writes a heading along the top of the room, or a footnote along its bottom, and takes that strip from it. */
export function headingMarks(drawing: Drawing, heading: Heading, room: Box): TextMark[] {
  const { visible, align } = drawing.chart.format[heading];
  if (!visible) return [];
  const style = drawing.pen.style(heading);
  const lineHeight = style.size * LINE_HEIGHT;
  const fitting = Math.floor((GREATEST_SHARE * (room.bottom - room.top)) / lineHeight);
  const lines = wrapped(
    headingText(drawing, heading),
    style,
    room.right - room.left,
    Math.min(fitting, MOST_LINES[heading]),
  );
  const height = lines.length * lineHeight;
  const top = heading === 'footnote' ? room.bottom - height : room.top;
  if (heading !== 'footnote') room.top += height;
  else if (height > 0) room.bottom -= height + 4;
  const x = { left: room.left, centre: (room.left + room.right) / 2, right: room.right }[align];
  const anchor = ({ left: 'start', centre: 'middle', right: 'end' } as const)[align];
  return lines.map((line, row) =>
    textMark(heading, line, [x, top + (row + 0.5) * lineHeight], style, anchor),
  );
}
