export const designChannels = {};

export type DesignEvents = Record<never, never>;
