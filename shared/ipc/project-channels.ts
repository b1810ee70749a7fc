import { z } from 'zod';
import type { Analysis } from '../analysis';
import type { ProjectView } from '../project-view';
import { idSchema, text } from '../schema/fields';
import { chartSchema } from '../schema/project';
import { answers } from './channel';

export const projectChannels = {
  'project:view': answers<ProjectView>().to(z.void()),
  'project:undo': answers<void>().to(z.void()),
  'project:redo': answers<void>().to(z.void()),
  'chart:analysis': answers<Analysis>().to(z.object({ chartId: idSchema })),
  /** Refused, and nothing changes, if it would break a chart that works. */
  'chart:update': answers<ProjectView>().to(z.object({ label: text('A label'), chart: chartSchema })),
};
