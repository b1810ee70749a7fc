import { KINDS, takes } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { Points, Stage } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { findStandards } from '@shared/schema/stage-standards';
import { LARGEST } from '../numerics/tolerance';
import { notExcludedPoints } from './baseline';
import { MODEL_NUMERICS } from './models';
import { usualOf } from './ratios';
import { stageScheme } from './stage-scheme';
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

function standardise({ points, ratio }: Subgroups, { start, end, target, sigma }: Stage): void {
  const { n, mean, z, subgroup } = points;
  const size = ratio?.size ?? n;
  for (let index = start; index < end; index++) {
    z[index] = ((mean[index] - target) * Math.sqrt(size[index])) / sigma;
    if (Math.abs(z[index]) > LARGEST) {
      throw new Refusal(
        `Sigma (${sigma}) is too small to chart subgroup ${subgroup[index]}, so far from the target.`,
      );
    }
  }
}

/** Gives each stage its target, sigma and scheme, and each point its z. `chosen` marks the points to estimate from. */
export function stagesOf(
  data: Subgroups,
  settings: ChartSettings,
  chosen: Uint8Array,
  restartAfter: Uint8Array,
): Stage[] {
  const { points } = data;
  const { estimation } = settings;
  const spans = findStandards(data.spans, estimation.standards).filter(hasPoints);
  let unexcluded: Uint8Array | undefined;
  const notExcluded = (): Uint8Array => (unexcluded ??= notExcludedPoints(points));
  const laterSigma = (): number | null =>
    spans.find(({ standard }) => standard?.sigma)?.standard?.sigma ?? null;
  const model = MODEL_NUMERICS[KINDS[settings.scheme.kind].model];
  const sampleSize =
    data.ratio && takes(settings.scheme.kind, 'sampleSize') ? usualOf(data.ratio.size) : null;
  const stages: Stage[] = [];
  for (const span of spans) {
    const previous = stages.at(-1);
    const { standard } = span;
    const values = model.values({
      data,
      settings,
      restartAfter,
      span,
      standard,
      chosen,
      notExcluded,
      previous,
      laterSigma,
    });
    const ownSize = settings.data.nominalSize ?? commonSize(points, span);
    const size = ownSize === 0 ? (previous?.size ?? points.n.find(Boolean) ?? 1) : ownSize;
    const stated =
      sampleSize === null ? settings.scheme : { ...settings.scheme, rate: values.target, sampleSize };
    const scheme = stageScheme({ ...settings, scheme: stated }, { sigma: values.sigma, size });
    const stage = { ...span, ...values, size, scheme };
    if (!model.scoresItself) standardise(data, stage);
    stages.push(stage);
  }
  return stages;
}
