import type { Points, Stage } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { ChartSettings, Estimation } from '@shared/schema/chart-settings';
import { rangesText, tidyRanges } from '@shared/schema/subgroup-ranges';
import { counted, listed } from '@shared/phrases';
import { baselineOf, chosenPoints, type Baseline } from './baseline';
import { estimateSigma } from './estimate-sigma';
import { stageScheme } from './stage-scheme';
import type { Span, Subgroups } from './subgroups';
import { LARGEST } from './tolerance';

type Entered = Record<'target' | 'sigma', number | null>;
type Parameters = Pick<Stage, 'target' | 'targetOrigin' | 'sigma' | 'sigmaOrigin'>;

const hasPoints = ({ start, end }: Span): boolean => end > start;
const quoted = (spans: { name: string }[]): string => listed(spans.map(({ name }) => `"${name}"`));

/** One value for each charted stage. A list may also count the stages that a nominal size leaves out. */
function perStage(name: 'target' | 'sigma', values: (number | null)[], spans: Span[]): (number | null)[] {
  if (values.some((value) => Math.abs(value ?? 0) > LARGEST)) {
    throw new Refusal(`The ${name} is too large: the most is ${LARGEST}.`);
  }
  const charted = spans.filter(hasPoints);
  if (values.length <= 1) return charted.map(() => values[0] ?? null);
  if (values.length === charted.length) return values;
  if (values.length === spans.length) return values.filter((_, place) => hasPoints(spans[place]));
  const names = charted.length > 1 ? ` (${quoted(charted)})` : '';
  throw new Refusal(
    `The list has ${counted(values.length, name)}, but the data has ${counted(charted.length, 'stage')}${names}. ` +
      `Give one ${name} for all stages, or one for each.`,
  );
}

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

function inherited(entered: Entered, previous: Stage | undefined, where: string): Parameters {
  const target = entered.target ?? previous?.target;
  const sigma = entered.sigma ?? previous?.sigma;
  if (target === undefined || sigma === undefined) {
    const unknown = [target === undefined && 'the target', sigma === undefined && 'sigma'].filter(Boolean);
    throw new Refusal(
      `No subgroup with a result is chosen for estimation${where}, so there is nothing to estimate ` +
        `${unknown.join(' and ')} from. Check the subgroups to estimate from and those excluded.`,
    );
  }
  return {
    target,
    targetOrigin: { from: entered.target === null ? 'previous-stage' : 'entered' },
    sigma,
    sigmaOrigin: { from: entered.sigma === null ? 'previous-stage' : 'entered' },
  };
}

function estimated(
  entered: Entered,
  data: Subgroups,
  baseline: Baseline,
  asked: Estimation,
  where: string,
): Parameters {
  const used = {
    from: 'estimated',
    subgroups: baseline.indices.length,
    observations: baseline.observations,
  } as const;
  const { sigma, method } =
    entered.sigma === null
      ? estimateSigma(data, baseline, asked.sigmaMethod, where)
      : { sigma: entered.sigma, method: null };
  return {
    target: entered.target ?? baseline.mean,
    targetOrigin: entered.target === null ? { ...used, method: 'mean' } : { from: 'entered' },
    sigma,
    sigmaOrigin: method ? { ...used, method } : { from: 'entered' },
  };
}

/** Gives each stage its target, sigma and scheme. */
export function stagesOf(data: Subgroups, settings: ChartSettings): Stage[] {
  const { points, spans } = data;
  const { estimation } = settings;
  const targets = perStage('target', estimation.target, spans);
  const sigmas = perStage('sigma', estimation.sigma, spans);
  const chosen = chosenPoints(points, estimation);
  const stages: Stage[] = [];
  for (const [place, span] of spans.filter(hasPoints).entries()) {
    const entered = { target: targets[place], sigma: sigmas[place] };
    const where = spans.length > 1 ? ` in stage "${span.name}"` : '';
    const baseline =
      entered.target === null || entered.sigma === null ? baselineOf(points, chosen, span) : null;
    const previous = stages.at(-1);
    const parameters = baseline
      ? estimated(entered, data, baseline, estimation, where)
      : inherited(entered, previous, where);
    const ownSize = settings.data.nominalSize ?? commonSize(points, span);
    const size = ownSize === 0 ? (previous?.size ?? points.n.find(Boolean) ?? 1) : ownSize;
    stages.push({
      ...span,
      ...parameters,
      size,
      scheme: stageScheme(settings, { sigma: parameters.sigma, size }),
    });
  }
  return stages;
}

export function stageWarnings(
  { spans, total }: Subgroups,
  stages: Stage[],
  estimation: Estimation,
): string[] {
  const warnings: string[] = [];
  const lists = { 'to estimate from': estimation.estimateFrom, 'to exclude': estimation.exclude };
  for (const [purpose, ranges] of Object.entries(lists)) {
    const past = tidyRanges(ranges).filter(([, last]) => last > total);
    if (past.length === 0) continue;
    const text = listed(past.map((range) => rangesText([range])));
    warnings.push(`The subgroups ${purpose} (${text}) go beyond the data, which ends at subgroup ${total}.`);
  }
  const empty = spans.filter((span) => !hasPoints(span));
  if (empty.length > 0) warnings.push(`No subgroup has the nominal size in stage ${quoted(empty)}.`);
  const borrowing = stages.filter(({ targetOrigin, sigmaOrigin }) =>
    [targetOrigin.from, sigmaOrigin.from].includes('previous-stage'),
  );
  if (borrowing.length > 0) {
    warnings.push(
      `No subgroup is chosen for estimation in stage ${quoted(borrowing)}, ` +
        'so the estimates of the previous stage are used there.',
    );
  }
  return warnings;
}
