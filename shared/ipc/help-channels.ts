export const helpChannels = {};
