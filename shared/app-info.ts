import { version } from '../package.json';

export const APP_VERSION: string = version;

/** The `appId` of electron-builder.yml. */
export const APP_ID = 'org.driftline.desktop';
