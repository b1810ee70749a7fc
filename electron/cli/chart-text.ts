import { KINDS } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { CAPABILITY_INDICES, indexTexts, type Capability } from '@shared/results/checks';
import { ownValueText } from '@shared/results/own-units';
import { stageOf } from '@shared/results/points';
import { isInPeriod } from '@shared/results/period';
import type { Chart } from '@shared/schema/project';
import { panelName, signalsOf } from '@shared/results/signals';
import { leadingChange, statusOf } from '@shared/results/status';
import { midSentence, newLevelName, stageSummaries } from '@shared/wording/stage-summary';
import { capabilityRows } from '@shared/wording/capability-rows';
import { LIMIT_NAMES, schemeName } from '@shared/wording/run-length-wording';
import { readableLabel } from '@shared/wording/point-names';
import { startUpText } from '@shared/wording/start-up-panels';
import { verdictOf } from '@shared/wording/verdict';
import { CHANGE_HEADINGS, changeCells, changesInPeriod, NO_CHANGE } from '@shared/wording/changes';
import { voidEntries } from '@shared/wording/void-results';
import { counted, figure, listed } from '@shared/phrases';
import { printable, textTable } from './text-table';
import type { Extras } from './chart-extras';

const MOST_SIGNALS = 50;

/** What the window offers as two buttons. */
function offerLines(analysis: Analysis): string[] {
  const change = leadingChange(analysis, statusOf(analysis));
  if (!change) return [];
  const { before, after } = change;
  const [first, last, at] = [before.start, before.end - 1, after.start].map(
    (index) => analysis.points.subgroup[index],
  );
  return [
    `If the earlier level is the right one, use --estimate-from ${first}-${last}; if the new one is meant, --stage-at ${at}.`,
  ];
}

function stageLines(analysis: Analysis): string[] {
  const stages = stageSummaries(analysis);
  const [{ targetName, hasOwnSigma }] = stages;
  const rows = stages.map((stage) => [
    stage.name,
    `${stage.subgroups} (${stage.count})`,
    `${stage.target} (${midSentence(stage.targetOrigin)})`,
    ...(hasOwnSigma ? [`${stage.sigma} (${midSentence(stage.sigmaOrigin)})`] : []),
  ]);
  return textTable([['Stage', 'Subgroups', targetName, ...(hasOwnSigma ? ['Sigma'] : [])], ...rows]);
}

function maskLines({ panels: [main] }: Analysis): string[] {
  if (!('mask' in main)) return [];
  const { origin, h, k, leadDistance, crossings } = main.mask;
  return [
    `Mask at subgroup ${origin}: h = ${figure(h)}, k = ${figure(k)}, lead distance ${figure(leadDistance ?? NaN)}; ` +
      (crossings.length > 0 ? `crossed at ${listed(crossings)}.` : 'not crossed.'),
  ];
}

/** These kinds choose their own k and h unless they are given. */
function designedLines({ stages }: Analysis): string[] {
  const { scheme } = stages[stages.length - 1];
  return KINDS[scheme.kind].aim ? [schemeName(scheme)] : [];
}

function signalLines(analysis: Analysis): string[] {
  const { points } = analysis;
  const signals = signalsOf(analysis);
  if (signals.length === 0) return [];
  const rows = signals
    .slice(-MOST_SIGNALS)
    .reverse()
    .map(({ index, source, what, shift }) => [
      points.subgroup[index],
      readableLabel(points, index),
      source,
      what,
      shift?.startedAt ?? '',
      shift ? ownValueText(analysis, stageOf(analysis, index), shift.newMean) : '',
    ]);
  const earlier = signals.length - rows.length;
  return [
    ...textTable([['Subgroup', 'Label', 'Chart', 'Signal', 'Began at', newLevelName(analysis)], ...rows]),
    ...(earlier > 0 ? [`… and ${counted(earlier, 'earlier signal')} (--json gives them all)`] : []),
  ];
}

function changeLines(analysis: Analysis): string[] {
  if (!analysis.changePoints) return [];
  const changes = changesInPeriod(analysis);
  if (changes.length === 0) return [NO_CHANGE];
  const rows = changes.slice(-MOST_SIGNALS).map((change) => changeCells(analysis, change));
  const earlier = changes.length - rows.length;
  return [
    'Change points',
    ...textTable([CHANGE_HEADINGS, ...rows]),
    ...(earlier > 0 ? [`… and ${counted(earlier, 'earlier change')} (--json gives them all)`] : []),
  ];
}

function voidLines(analysis: Analysis, { settings }: Chart): string[] {
  return voidEntries(analysis, settings.data.voids)
    .filter(({ index }) => index >= 0 && isInPeriod(analysis, index))
    .map(({ index, text }) => `Subgroup ${analysis.points.subgroup[index]}: ${text}`);
}

function capabilityLines(capability: Capability[]): string[] {
  const rows = capabilityRows(capability).map((each) => [each.basis, ...indexTexts(each)]);
  return rows.length > 0 ? textTable([['Capability of', ...Object.values(CAPABILITY_INDICES)], ...rows]) : [];
}

function startUpLines({ startUp }: Extras): string[] {
  if (!startUp) return [];
  return [
    `Start-up limits, each at an in-control ARL of ${figure(startUp.arl0, 4)}`,
    ...startUp.panels.map((panel) => `${LIMIT_NAMES[panel.limits]}: ${startUpText(panel)}`),
  ];
}

export function chartText(chart: Chart, analysis: Analysis, extras: Extras, warnings: string[]): string {
  const { headline, details } = verdictOf(analysis, chart.acknowledgements);
  const title =
    chart.format.title.text ||
    `${panelName(analysis, analysis.panels[0].kind)} chart of ${analysis.variable}`;
  const blocks = [
    [title, ...maskLines(analysis), ...designedLines(analysis)],
    [headline, ...details, ...offerLines(analysis)],
    stageLines(analysis),
    signalLines(analysis),
    changeLines(analysis),
    voidLines(analysis, chart),
    startUpLines(extras),
    capabilityLines(extras.capability ?? []),
    (extras.findings ?? []).map(({ concern, text }) => `${concern ? 'Advice' : 'Check'}: ${text}`),
    warnings.map((warning) => `Warning: ${warning}`),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n')}\n`;
}
