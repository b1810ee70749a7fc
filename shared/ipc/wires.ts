/** Electron's own channels, which carry the contract's. Apart from it, to keep zod out of the preload. */
export const INVOKE_WIRE = 'driftline:invoke';
export const DROP_WIRE = 'driftline:drop';
export const EVENT_WIRE = 'driftline:event:';
