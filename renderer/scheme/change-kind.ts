import { KINDS } from '@shared/kinds/kinds';
import { sharesParameters } from '@shared/kinds/schemes';
import { sharesStandards } from '@shared/kinds/with-kind';
import type { Offer } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Chart } from '@shared/schema/project';
import type { ChartKind } from '@shared/schema/scheme';
import { call, outcomeOf, type Outcome } from '../state/bridge';
import { report, tell } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';
import { hasTabularOptions, setKind } from './scheme-changes';

/** What the user had set and the new kind cannot keep. */
function losses({ scheme, estimation, runsTests }: ChartSettings, kind: ChartKind): string[] {
  const { shape, model } = KINDS[kind];
  const hasStandards = (estimation.target ?? estimation.sigma) !== null || estimation.standards.length > 0;
  return [
    shape === 'mask' &&
      sharesParameters(scheme.kind, kind) &&
      hasTabularOptions(scheme) &&
      'A V-mask watches both sides, with no head start, restart or start-up limits.',
    hasStandards &&
      !sharesStandards(scheme.kind, kind) &&
      'The target and sigma that were entered mean something else on this chart, and are cleared.',
    model !== 'normal' && runsTests.set !== 'none' && 'This chart has no runs tests, so they are off.',
  ].filter((loss) => loss !== false);
}

/** Gives the chart in view another kind, and whatever else must change with it, in one step. */
export async function changeKind(
  kind: ChartKind,
  also: (chart: Chart) => unknown = () => {},
): Promise<string | undefined> {
  const { chart, analysis } = workspace;
  if (!chart) return;
  const change = (edited: Chart): void => {
    setKind(edited.settings, analysis, kind);
    also(edited);
  };
  const trial = structuredClone(chart);
  change(trial);
  const draft = trial.settings;
  const startsAfresh = KINDS[kind].aim !== undefined && kind !== chart.settings.scheme.kind;
  const suited = (): Outcome =>
    outcomeOf(
      call('chart:starting-scheme', { chartId: chart.id, settings: draft }).then(
        (scheme) => (draft.scheme = scheme),
      ),
    );
  const problem =
    (startsAfresh ? await suited() : undefined) ??
    (await workspace.editChart('Change the chart', (edited) => {
      change(edited);
      if (startsAfresh) edited.settings.scheme = draft.scheme;
    }));
  const lost = losses(chart.settings, kind);
  if (!problem && lost.length > 0) tell(lost.join(' '));
  return problem;
}

export async function takeOffer({ label, kind, laney, transform }: Offer): Promise<void> {
  const change = ({ settings }: Chart): void => {
    if (laney) settings.scheme.laney = true;
    if (transform) settings.transform = { kind: transform, lambda: null };
  };
  report(await (kind ? changeKind(kind, change) : workspace.editChart(label, change)));
}
