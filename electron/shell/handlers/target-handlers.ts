import type { Handlers } from '@shared/ipc/channel';
import type { LotName, targetChannels } from '@shared/ipc/target-channels';
import { unlessRefused } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import type { Chart } from '@shared/schema/project';
import { group } from 'd3-array';
import { takesTargets } from '../../project/targets/apply-targets';
import { withLotEdit, withOfferTaken } from '../../project/targets/lot-edits';
import { lotRows } from '../../project/targets/lot-rows';
import type { ShellContext } from '../context';
import {
  linkedTargets,
  pasteTargets,
  readTargetsAgain,
  readTargetsFile,
  unlinkTargets,
} from '../target-reading';

export function targetHandlers(context: ShellContext): Handlers<typeof targetChannels> {
  const { session } = context;
  const analysisOf = ({ id }: Chart): Analysis | null => unlessRefused(() => session.analysis(id)) ?? null;

  /** One step, however many charts it touches. */
  function changeLots<Item extends LotName>(
    label: string,
    items: Item[],
    change: (chart: Chart, item: Item) => Chart,
  ): void {
    const byChart = group(items, ({ chartId }) => chartId);
    session.updateCharts(
      { label },
      [...byChart].map(([id, ofChart]) => ofChart.reduce(change, session.chart(id))),
    );
  }

  return {
    'targets:view': () => ({
      rows: session.project.charts
        .filter(takesTargets)
        .flatMap((chart) => lotRows(chart, session.dataset(chart.datasetId), analysisOf(chart))),
      linked: linkedTargets(session.project).map(({ name }) => name),
    }),
    'targets:set': ({ edits }) =>
      changeLots('Change targets', edits, (chart, edit) => withLotEdit(chart, analysisOf(chart), edit)),
    'targets:take-offers': ({ lots }) =>
      changeLots('Use the offered targets', lots, (chart, lot) =>
        withOfferTaken(chart, session.dataset(chart.datasetId), session.analysis(chart.id), lot),
      ),
    'targets:paste': ({ text }) => pasteTargets(context, text),
    'targets:read-file': () => readTargetsFile(context),
    'targets:read-again': () => readTargetsAgain(context),
    'targets:unlink': () => unlinkTargets(context),
  };
}
