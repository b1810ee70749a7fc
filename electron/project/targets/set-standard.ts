import type { Analysis } from '@shared/results/analysis';
import { timesOf } from '@shared/results/period';
import type { Chart } from '@shared/schema/project';
import { keyText, NO_VALUES, type GivenOrigin, type StageKey, type Standard } from '@shared/schema/standards';
import { LOT_FIELDS } from '@shared/schema/targets';
import { extent, sum } from 'd3-array';

export function adoptedOrigin({ points }: Analysis, indices: number[]): GivenOrigin {
  const times = timesOf(points);
  const [first, last] = extent(indices, (index) => times?.[index]);
  const dates: [number, number] | null = first === undefined ? null : [first, last];
  return { from: 'adopted', observations: sum(indices, (index) => points.n[index]), dates };
}

export function storedStandard({ settings }: Chart, key: StageKey): Standard | undefined {
  return settings.estimation.standards.find(({ stage }) => keyText(stage) === keyText(key));
}

/** The chart with a standard for one stage, which need not have results yet. One with no values is taken away. */
export function withStoredStandard(chart: Chart, stage: StageKey, standard: Partial<Standard>): Chart {
  const { estimation } = chart.settings;
  const entry = { ...NO_VALUES, ...standard, stage };
  const entries = LOT_FIELDS.every((field) => entry[field] === null) ? [] : [entry];
  const place = estimation.standards.findIndex((each) => keyText(each.stage) === keyText(stage));
  const standards =
    place < 0 ? [...estimation.standards, ...entries] : estimation.standards.toSpliced(place, 1, ...entries);
  return { ...chart, settings: { ...chart.settings, estimation: { ...estimation, standards } } };
}
