import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { app, protocol } from 'electron';

const SCHEME = 'app';
const APP_ORIGIN = `${SCHEME}://driftline`;

/** Set by `npm run dev`. An installed app never looks at it. */
export const devServer = app.isPackaged ? undefined : process.env.DRIFTLINE_DEV_SERVER;
export const windowUrl = devServer ?? `${APP_ORIGIN}/index.html`;

const NOTHING_ELSE = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
// Inline styles are for the report's preview, which is the printed page itself. Scripts are never inline.
const PICTURES_AND_TEXT =
  "style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:";
const WINDOW_POLICY = `${NOTHING_ELSE}; ${PICTURES_AND_TEXT}; script-src 'self'`;
const DOCUMENT_POLICY = `${NOTHING_ELSE}; ${PICTURES_AND_TEXT}`;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

const documents = new Map<string, string>();

/** Gives generated HTML an address, for as long as `use` runs. It can run no script. */
export async function withDocument<Result>(
  html: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const url = `${SCHEME}://document/${randomUUID()}`;
  documents.set(url, html);
  try {
    return await use(url);
  } finally {
    documents.delete(url);
  }
}

function page(body: string | Uint8Array, extension: string, policy: string): Response {
  const headers = { 'Content-Type': TYPES[extension], 'Content-Security-Policy': policy };
  return new Response(body, { headers: { ...headers, 'X-Content-Type-Options': 'nosniff' } });
}

async function respond({ url }: Request): Promise<Response> {
  const document = documents.get(url);
  if (document !== undefined) return page(document, '.html', DOCUMENT_POLICY);
  const folder = path.join(__dirname, 'renderer');
  const file = path.join(folder, new URL(url).pathname);
  const extension = path.extname(file);
  const isOurs = url.startsWith(`${APP_ORIGIN}/`) && file.startsWith(folder + path.sep) && extension in TYPES;
  const body = isOurs ? await fs.readFile(file).catch(() => undefined) : undefined;
  return body ? page(body, extension, WINDOW_POLICY) : new Response(null, { status: 404 });
}

/** Must run before the app is ready. Pages come from a scheme of our own, so they have no reach into file://. */
export function servePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.once('ready', () => protocol.handle(SCHEME, respond));
}
