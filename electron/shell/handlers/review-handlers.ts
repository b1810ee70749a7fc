import type { Handlers } from '@shared/ipc/channel';
import type { reviewChannels } from '@shared/ipc/review-channels';
import { withAdoption } from '../../project/review/adopt-standard';
import { reviewProject } from '../../project/review/review-project';
import type { ShellContext } from '../context';

export function reviewHandlers(context: ShellContext): Handlers<typeof reviewChannels> {
  const { session } = context;
  return {
    'review:view': ({ period }) => reviewProject(session, period).review,
    // Loaded when first wanted, since it carries the fonts.
    'review:output': async ({ period, action }) =>
      (await import('../reviewing')).outputReview(context, period, action),
    'review:adopt': (adoption) => {
      const chart = session.chart(adoption.chartId);
      const { table } = session.dataset(chart.datasetId);
      const adopted = withAdoption(chart, table, session.analysis(chart.id), adoption);
      session.updateChart({ label: 'Adopt a standard' }, adopted);
    },
  };
}
