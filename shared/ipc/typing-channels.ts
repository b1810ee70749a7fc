import { z } from 'zod';
import { answers } from './channel';

/** How the main process learns of text that has been typed but is not yet part of the project. */
export const typingChannels = {
  'typing:under-way': answers<void>().to(z.boolean()),
  /** Answers `typing:settle`, with the titles of forms that only the user can finish. */
  'typing:settled': answers<void>().to(z.object({ turn: z.int(), unfinished: z.array(z.string()).max(20) })),
};

export interface TypingEvents {
  /** Asks the window to enter whatever is being typed in a cell or field. */
  'typing:settle': { turn: number };
}
