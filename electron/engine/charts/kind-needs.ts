import { KINDS, kindsWhere } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { ChartKind } from '@shared/schema/scheme';
import type { Subgroups } from './subgroups';

type Data = Pick<Subgroups, 'points' | 'spreads'>;

const SPREAD_NAMES = { range: 'ranges', sd: 'standard deviations' };

/** What a kind needs and this data lacks; null if it suits. */
function lack(kind: ChartKind, { points, spreads }: Data): string | null {
  const { size, spread } = KINDS[kind].needs;
  if (size === 'any') return null;
  const isIndividuals = !points.n.some((results) => results > 1);
  if (size === 'one') return isIndividuals ? null : 'is for individuals, not subgroups of a larger size';
  if (isIndividuals) return 'needs subgroups of size 2 or more';
  return spread && !spreads[spread]() ? `of summarised data needs a column of ${SPREAD_NAMES[spread]}` : null;
}

/** The kind itself if it suits the data; otherwise the likest that does. */
export function fittingKind(kind: ChartKind, data: Data): ChartKind {
  if (lack(kind, data) === null) return kind;
  const { watches, shape } = KINDS[kind];
  const alike = kindsWhere(
    (other) => KINDS[other].model === 'normal' && KINDS[other].shape === shape && lack(other, data) === null,
  );
  return (
    alike.find((other) => KINDS[other].watches === watches) ??
    alike.find((other) => KINDS[other].plotted.isMean) ??
    alike[0]
  );
}

/** Names with an abbreviation or a symbol in them keep their capitals. */
function inSentence(kind: ChartKind): string {
  const { name } = KINDS[kind];
  return /^[A-Z][a-z ]+$/.test(name) ? name.toLowerCase() : name;
}

export function refuseUnsuited(kind: ChartKind, data: Data): void {
  const lacking = lack(kind, data);
  if (lacking === null) return;
  const instead = inSentence(fittingKind(kind, data));
  throw new Refusal(`The ${inSentence(kind)} chart ${lacking}. For this data, use the ${instead} chart.`);
}
