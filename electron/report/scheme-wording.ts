import { KINDS, takes } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { rulesText } from '@shared/wording/rule-wording';
import { indexOfRowId } from '@shared/results/points';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Scheme } from '@shared/schema/scheme';
import { panelName } from '@shared/results/signals';
import { figure, listed } from '@shared/phrases';
import { mainParameters } from '@shared/wording/run-length-wording';

const SIDES = { both: 'both sides', upper: 'upper side only', lower: 'lower side only' };
const RESTARTS = {
  none: 'no restart after a signal',
  zero: 'restart from zero after a signal',
  fir: 'restart from the head start after a signal',
};

function startUp({ limits, z, psi, holdFirst }: Scheme): string {
  if (limits === 'constant') return 'constant limits';
  const more = { fir: '', mfir: holdFirst ? ', first limit held' : '', gfir: `, ψ = ${figure(psi)}` }[limits];
  return `${limits.toUpperCase()} start-up limits (z = ${figure(z)}${more})`;
}

function parameters(scheme: Scheme): string[] {
  const { kind, headStart, restart, width, ewmaLimits, detect } = scheme;
  const { sums, shape, aim } = KINDS[kind];
  if (takes(kind, 'lambda')) return [...mainParameters(scheme), `${ewmaLimits} limits`];
  const laney = takes(kind, 'laney') && scheme.laney ? ['with Laney’s correction'] : [];
  if (!sums) return [`limits at L = ${figure(width)} standard errors`, ...laney];
  const kAndH = `${mainParameters(scheme).join(' and ')} ${sums.unit}`;
  if (shape === 'mask') return [kAndH];
  const start = headStart > 0 ? `head start ${figure(headStart)}` : 'no head start';
  const after =
    restart === 'fir' && headStart === 0 ? 'restart from half the limit after a signal' : RESTARTS[restart];
  const aimed = aim && detect !== null ? [`${aim.name.toLowerCase()} ${figure(detect)}`] : [];
  return [
    kAndH,
    ...aimed,
    ...(takes(kind, 'headStart') ? [start] : []),
    ...(takes(kind, 'limits') ? [startUp(scheme)] : []),
    after,
  ];
}

/** Every parameter that bears on this kind of chart, so that a reader could compute it again. */
export function schemeInFull(scheme: Scheme): string {
  return `${KINDS[scheme.kind].name}, ${SIDES[scheme.sides]}: ${parameters(scheme).join(', ')}.`;
}

/** What else can signal, or alters the sums. The scheme's run lengths take no account of these. */
export function besideScheme(
  analysis: Analysis,
  { data, runsTests, restartAfterRows }: ChartSettings,
): string[] {
  const { points } = analysis;
  const restarts = restartAfterRows
    .flatMap((row) => points.subgroup[indexOfRowId(points, row)] ?? [])
    .sort((a, b) => a - b);
  const companions = analysis.panels.slice(1).map(({ kind }) => panelName(analysis, kind));
  const across = data.level !== null && runsTests.set === 'westgard' ? ', within and across levels' : '';
  return [
    companions.length > 0 && `Companion charts: ${companions.join(', ')}.`,
    analysis.runs !== null && `${rulesText(runsTests)}${across}.`,
    restarts.length > 0 && `Restarted by hand after subgroups: ${listed(restarts)}.`,
  ].filter((sentence) => sentence !== false);
}
