import { extent, range, ticks } from 'd3-array';
import { rateScale, samplesText } from '../wording/run-length-wording';
import type { SchemeResults } from '../results/run-lengths';
import type { Conditions } from '../schema/study';
import { MEASURES, type Measure } from '../wording/study-tables';
import { figure } from '../phrases';

interface Axis {
  title: string;
  log: boolean;
}

/** A line for each scheme of a study. */
export interface Curves {
  x: Axis;
  y: Axis;
  lines: [x: number, y: number][][];
}

/** Each reads on white and on dark grey, and differs in dash too. Red is kept for signals. */
const LINES = [
  ['#2b83cb', 'none'],
  ['#c98500', '7 3'],
  ['#109a78', '2 3'],
  ['#a36ad1', '9 3 2 3'],
  ['#7d8793', '13 4'],
  ['#1fa3bd', '4 4'],
  ['#8f9420', '9 3 2 3 2 3'],
  ['#c76fa8', '1 2'],
];
const MARGIN = { left: 66, right: 20, top: 10, bottom: 40 };
const LEAST_SPAN = 1e-16;

const SHIFT_TITLES: Record<Conditions['shiftOf'], string> = {
  mean: 'Shift of the mean, in σ',
  sigma: 'Shift of sigma, in σ',
  rate: 'Shift of the rate, as a share of that in control',
};

export function measureCurves(
  measure: Measure,
  results: SchemeResults[],
  shiftOf: Conditions['shiftOf'],
): Curves {
  const { name, of } = MEASURES[measure];
  const rates = rateScale(results.map(({ scheme }) => scheme));
  return {
    x: { title: rates?.name ?? SHIFT_TITLES[shiftOf], log: false },
    y: { title: `${name}, in samples`, log: true },
    lines: results.map(({ curve }) =>
      curve.flatMap((figures): [number, number][] => {
        const value = figures.lowerBound ? null : of(figures);
        return value !== null && value >= 0.01 ? [[rates?.at(figures.shift) ?? figures.shift, value]] : [];
      }),
    ),
  };
}

export function distributionCurves(chance: 'at' | 'by', results: SchemeResults[]): Curves {
  return {
    x: { title: 'Sample', log: true },
    y: { title: `Chance of a signal ${chance} it, %`, log: false },
    lines: results.map(({ distribution }) =>
      distribution.map((point) => [point.sample, 100 * point[chance]]),
    ),
  };
}

function scaleOf(
  { log }: Axis,
  values: number[],
  from: number,
  to: number,
  isUpright = false,
): { marks: number[]; place: (value: number) => number } {
  const along = (value: number): number => (log ? Math.log10(value) : value);
  const [least = 0, most = 1] = extent(values, along);
  const low = log ? Math.floor(least) : isUpright ? 0 : least;
  const high = most - low > (log ? 0.3 : LEAST_SPAN) ? most + (isUpright ? (most - low) * 0.04 : 0) : low + 1;
  const place = (value: number): number =>
    Number((from + ((to - from) * (along(value) - low)) / (high - low)).toFixed(1));
  if (!log) return { marks: ticks(low, high, Math.max(2, Math.abs(to - from) / 60)), place };
  const decadesApart = Math.ceil(((high - low) * 45) / Math.abs(to - from));
  const multiples = Math.abs(to - from) / (high - low) > (isUpright ? 75 : 115) ? [1, 2, 5] : [1];
  const marks = range(low, high + 1, decadesApart).flatMap((power) =>
    multiples.map((multiple) => multiple * 10 ** power),
  );
  return { marks: marks.filter((mark) => along(mark) <= high), place };
}

function stroke(place: number): string {
  const [colour, dash] = LINES[place % LINES.length];
  return `fill="none" stroke="${colour}" stroke-width="2" stroke-linejoin="round" stroke-dasharray="${dash}"`;
}

/** A piece of a scheme's line, for a legend. */
export function swatchSvg(place: number): string {
  return `<svg width="30" height="10" aria-hidden="true"><path d="M0 5H30" ${stroke(place)}/></svg>`;
}

/** One drawing for screen and paper alike. It holds numbers and fixed words only, never a user's text. */
export function curvesSvg({ x, y, lines }: Curves, width: number, height: number): string {
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const points = lines.flat();
  const across = scaleOf(
    x,
    points.map((point) => point[0]),
    left,
    right,
  );
  const up = scaleOf(
    y,
    points.map((point) => point[1]),
    bottom,
    top,
    true,
  );
  const label = (value: number): string =>
    value >= 1e5
      ? value.toExponential(0).replace('+', '')
      : value >= 1000
        ? samplesText(value)
        : figure(value);
  const grid = [
    ...across.marks.map((mark) => `M${across.place(mark)} ${top}V${bottom}`),
    ...up.marks.map((mark) => `M${left} ${up.place(mark)}H${right}`),
  ];
  const drawn = lines.map((line, place) => {
    const path = line.map((point) => `${across.place(point[0])} ${up.place(point[1])}`).join('L');
    return line.length > 0
      ? `<path d="M${path}${line.length === 1 ? 'm-5 0h10' : ''}" ${stroke(place)}/>`
      : '';
  });
  return [
    `<svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${y.title}, against ${x.title.toLowerCase()}" font-size="11" fill="currentColor" text-anchor="middle">`,
    `<path d="${grid.join('')}" stroke="currentColor" stroke-opacity="0.13"/>`,
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="currentColor" stroke-opacity="0.55"/>`,
    ...across.marks.map((mark) => `<text x="${across.place(mark)}" y="${bottom + 16}">${label(mark)}</text>`),
    ...up.marks.map(
      (mark) => `<text x="${left - 6}" y="${up.place(mark) + 4}" text-anchor="end">${label(mark)}</text>`,
    ),
    `<text x="${(left + right) / 2}" y="${height - 6}">${x.title}</text>`,
    `<text transform="translate(13 ${(top + bottom) / 2}) rotate(-90)">${y.title}</text>`,
    ...drawn,
    '</svg>',
  ].join('');
}
