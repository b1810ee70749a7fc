import { figure, measured } from '../phrases';
import type { Analysis, Stage, Transform } from './analysis';

type Scaled = Pick<Analysis, 'transform'>;
type Standard = Pick<Stage, 'target' | 'sigma'>;

/** A value in the user's units, on the scale that the chart is computed on. NaN or infinite unless it is above 0. */
export function onChartScale({ transform }: Scaled, value: number): number {
  if (!transform) return value;
  if (transform.kind === 'log10') return Math.log10(value);
  const { lambda } = transform;
  return lambda === 0 ? Math.log(value) : Math.expm1(lambda * Math.log(value)) / lambda;
}

/** A mean, target or limit of the chart, in the user's units. A limit beyond any result is 0 or infinite. */
export function inOwnUnits({ transform }: Scaled, value: number): number {
  if (!transform) return value;
  const { kind, lambda } = transform;
  const log = (): number => (lambda ? Math.log1p(Math.max(-1, lambda * value)) / lambda : value);
  // Rounded, so that a result that went there and back reads as it was typed.
  return Number((kind === 'log10' ? 10 ** value : Math.exp(log())).toPrecision(13));
}

/** "log₁₀" or "Box-Cox λ = −0.12". */
export function transformName({ kind, lambda }: Transform): string {
  return kind === 'log10' ? 'log₁₀' : `Box-Cox λ = ${figure(lambda, 3).replace('-', '−')}`;
}

/** How many of the user's units one unit of the chart's scale is, at this place on it. */
export function stretchAt(scaled: Scaled, value: number): number {
  const { transform } = scaled;
  if (!transform) return 1;
  const own = inOwnUnits(scaled, value);
  return transform.kind === 'log10' ? own * Math.LN10 : own ** (1 - transform.lambda);
}

/** A stage's target and sigma as the user would enter them. With a transform, that is the sigma at the target. */
export function ownStandard(scaled: Scaled, { target, sigma }: Standard): Standard {
  return { target: inOwnUnits(scaled, target), sigma: sigma * stretchAt(scaled, target) };
}

/** A value on the scale of the results, for reading: in the user's units, with the digits that its stage makes meaningful. */
export function ownValueText(scaled: Scaled, stage: Standard, value: number): string {
  return measured(inOwnUnits(scaled, value), ownStandard(scaled, stage).sigma);
}

/** A specification limit on the chart's scale. Under a transform, one of 0 or less is no limit: no result can pass it. */
export function specifiedOnChart(scaled: Scaled, limit: number | null): number | null {
  return limit === null || (scaled.transform && limit <= 0) ? null : onChartScale(scaled, limit);
}
