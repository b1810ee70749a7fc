export const formatChannels = {};
