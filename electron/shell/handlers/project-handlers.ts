import type { Handlers } from '@shared/ipc/channel';
import type { projectChannels } from '@shared/ipc/project-channels';
import type { ShellContext } from '../context';

export function projectHandlers({ session }: ShellContext): Handlers<typeof projectChannels> {
  return {
    'project:view': () => session.view(),
    'project:undo': () => session.undo(),
    'project:redo': () => session.redo(),
    'chart:analysis': ({ chartId }) => session.analysis(chartId),
    'chart:update': ({ label, chart }) => {
      session.updateChart(label, chart);
      return session.view();
    },
  };
}
