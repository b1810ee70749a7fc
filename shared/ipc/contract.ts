import type { z } from 'zod';
import type { Command } from './commands';
import type { ResponseOf } from './channel';
import { dataChannels } from './data-channels';
import { designChannels, type DesignEvents } from './design-channels';
import { fileChannels } from './file-channels';
import { formatChannels } from './format-channels';
import { helpChannels } from './help-channels';
import { importChannels, type ImportEvents } from './import-channels';
import type { Parcel } from './parcel';
import { projectChannels } from './project-channels';
import { refreshChannels } from './refresh-channels';
import { reportChannels } from './report-channels';
import { reviewChannels } from './review-channels';
import { runsChannels } from './runs-channels';
import { schemeChannels } from './scheme-channels';
import { signalChannels } from './signal-channels';
import { standardChannels } from './standard-channels';
import { targetChannels } from './target-channels';
import { typingChannels, type TypingEvents } from './typing-channels';
import type { ViewNews } from './view-news';

/** Everything that the window can ask of the main process. */
export const contract = {
  ...projectChannels,
  ...fileChannels,
  ...typingChannels,
  ...dataChannels,
  ...importChannels,
  ...refreshChannels,
  ...runsChannels,
  ...schemeChannels,
  ...standardChannels,
  ...signalChannels,
  ...designChannels,
  ...formatChannels,
  ...reportChannels,
  ...reviewChannels,
  ...targetChannels,
  ...helpChannels,
};
export type Contract = typeof contract;
export type ChannelName = keyof Contract;
export type Request<Name extends ChannelName> = z.input<Contract[Name]['request']>;
export type Response<Name extends ChannelName> = ResponseOf<Contract[Name]>;

export interface Notice {
  kind: 'info' | 'error';
  text: string;
  /** It takes the place of an earlier notice about the same thing. */
  about?: string;
}

/** Everything that the main process can tell the window unasked. */
export interface Events extends ImportEvents, DesignEvents, TypingEvents {
  'project:changed': ViewNews;
  command: Command;
  notice: Notice;
}

/** Errors lose their class between processes, so an answer says whether it is one. */
export type Answer<Value> = { ok: true; value: Value } | { ok: false; message: string };

export interface Bridge {
  invoke<Name extends ChannelName>(
    name: Name,
    request: Parcel<Request<Name>>,
  ): Promise<Parcel<Answer<Response<Name>>>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Parcel<Events[Name]>) => void): () => void;
  /** Takes the Files themselves, so that the page cannot name a path that the user did not choose. */
  openDropped(...files: File[]): Promise<Answer<void>>;
}
