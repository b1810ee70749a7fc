export const REFUSED = 2;
export const SIGNALLED = 3;
