import { z } from 'zod';
import { idSchema } from '../schema/fields';
import { answers } from './channel';

export interface StartChoice {
  id: string;
  name: string;
  detail: string;
}

export const fileChannels = {
  'start:choices': answers<{ recent: StartChoice[]; examples: StartChoice[] }>().to(z.void()),
  'file:choose-workbook': answers<void>().to(z.void()),
  'file:choose-project': answers<void>().to(z.void()),
  'file:open-recent': answers<void>().to(z.object({ id: idSchema })),
  'file:open-example': answers<void>().to(z.object({ id: idSchema })),
  'file:save': answers<void>().to(z.void()),
};
