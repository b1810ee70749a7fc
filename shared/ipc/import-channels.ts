export const importChannels = {};

export type ImportEvents = Record<never, never>;
