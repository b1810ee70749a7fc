import { app, type Session, type WebContents } from 'electron';
import { log } from './log';
import { devServer } from './pages';

const LOCAL_SCHEMES = ['app:', 'data:', 'blob:', 'devtools:'];

/** Copy Chart writes to the clipboard. */
const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write';

function isLocal(url: string): boolean {
  const { protocol, host } = new URL(url);
  return LOCAL_SCHEMES.includes(protocol) || (devServer !== undefined && host === new URL(devServer).host);
}

function lockSession(session: Session): void {
  // The spell checker would fetch its dictionaries.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isGranted(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => {
    const cancel = !isLocal(url);
    if (cancel) log.warn(`Blocked a request for ${url}`);
    answer({ cancel });
  });
}

function lockContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    // Hot reload sometimes loads the page afresh.
    if (event.url !== devServer) event.preventDefault();
  });
}

/** Must run before the app is ready, so that no session or page escapes it. */
export function lockDown(): void {
  // Chromium would otherwise look for a proxy, and could resolve names, outside any page's request.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');
  if (!devServer) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', lockSession);
  app.on('web-contents-created', (_event, contents) => lockContents(contents));
}
