import type { Points, Stage } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { findStandards } from '@shared/schema/stage-standards';
import { notExcludedPoints } from './baseline';
import { stageScheme } from './stage-scheme';
import { stageValues } from './stage-values';
import { hasPoints, type Span, type Subgroups } from './subgroups';

/** 0 if no subgroup has a result; null if sizes differ. */
export function commonSize({ n }: Points, { start, end }: Span): number | null {
  let size = 0;
  for (let index = start; index < end; index++) {
    if (n[index] === 0 || n[index] === size) continue;
    if (size > 0) return null;
    size = n[index];
  }
  return size;
}

/** Gives each stage its target, sigma and scheme. `chosen` marks the points to estimate from. */
export function stagesOf(data: Subgroups, settings: ChartSettings, chosen: Uint8Array): Stage[] {
  const { points } = data;
  const { estimation } = settings;
  const spans = findStandards(data.spans, estimation.standards).filter(hasPoints);
  let unexcluded: Uint8Array | undefined;
  const notExcluded = (): Uint8Array => (unexcluded ??= notExcludedPoints(points));
  const laterSigma = (): number | null =>
    spans.find(({ standard }) => standard?.sigma)?.standard?.sigma ?? null;
  const stages: Stage[] = [];
  for (const span of spans) {
    const previous = stages.at(-1);
    const { standard } = span;
    const values = stageValues({
      data,
      estimation,
      span,
      standard,
      chosen,
      notExcluded,
      previous,
      laterSigma,
    });
    const ownSize = settings.data.nominalSize ?? commonSize(points, span);
    const size = ownSize === 0 ? (previous?.size ?? points.n.find(Boolean) ?? 1) : ownSize;
    stages.push({ ...span, ...values, size, scheme: stageScheme(settings, { sigma: values.sigma, size }) });
  }
  return stages;
}
