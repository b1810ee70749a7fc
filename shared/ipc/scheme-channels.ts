export const schemeChannels = {};
