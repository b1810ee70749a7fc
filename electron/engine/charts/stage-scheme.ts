import { allows, canStack, KINDS, shownKinds } from '@shared/kinds/kinds';
import { effective } from '@shared/kinds/schemes';
import type { Stage } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { ChartKind, Scheme } from '@shared/schema/scheme';
import { standardError } from '../panels/standard-error';
import { checkScheme } from './check-scheme';

type ErrorRates = NonNullable<ChartSettings['mask']['errorRates']>;

export function maskFromErrorRates({ alpha, beta, delta }: ErrorRates): Pick<Scheme, 'h' | 'k'> {
  const h = Math.log((1 - beta) / (alpha / 2)) / Math.abs(delta);
  if (!(h > 0))
    throw new Refusal('α (alpha) and β (beta) are too large together: β + α/2 must be less than 1.');
  return { h, k: Math.abs(delta) / 2 };
}

/** The main chart first, then its companions, each once. */
export function panelKinds(settings: ChartSettings): ChartKind[] {
  const [main, ...companions] = shownKinds(settings);
  const misfit = companions.find((kind) => !canStack(main, kind));
  if (!misfit) return [main, ...companions];
  const reason = allows(misfit, 'companion')
    ? `cannot be a companion of the ${KINDS[main].name} chart`
    : 'can only be the main chart, not a companion';
  throw new Refusal(`The ${KINDS[misfit].name} chart ${reason}.`);
}

/** The scheme in standard errors, however its parameters were given. */
export function stageScheme(settings: ChartSettings, stage: Pick<Stage, 'sigma' | 'size'>): Scheme {
  const { mask, parametersInDataUnits } = settings;
  const { kind: main, laney } = settings.scheme;
  // The options of a sum are kept for a companion only where the main chart has no sum of its own.
  const scheme = KINDS[main].shape === 'sums' ? { ...effective(settings.scheme), laney } : settings.scheme;
  const kinds = panelKinds(settings);
  const checked = (candidate: Scheme): Scheme => {
    for (const kind of kinds) checkScheme({ ...candidate, kind });
    return candidate;
  };
  if (KINDS[scheme.kind].shape === 'mask' && mask.errorRates)
    return checked({ ...scheme, ...maskFromErrorRates(mask.errorRates) });
  // Checked as typed first, so that a refusal quotes the user's own numbers.
  checked(scheme);
  if (!parametersInDataUnits || !kinds.some((kind) => allows(kind, 'dataUnits'))) return scheme;
  const unit = standardError(stage);
  return checked({ ...scheme, k: scheme.k / unit, h: scheme.h / unit, headStart: scheme.headStart / unit });
}
