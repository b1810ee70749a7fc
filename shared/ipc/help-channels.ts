import { z } from 'zod';
import { answers } from './channel';

export interface About {
  /** The runtime and system, for a support request or a qualification record. */
  runtime: string;
  licence: string;
  notices: string;
}

export const helpChannels = {
  'help:about': answers<About>().to(z.undefined()),
};
