import { APP_VERSION } from '@shared/app-info';
import { Refusal } from '@shared/refusal';
import { MM_PER_INCH, sheetSize, type PageSetup } from '@shared/schema/report';
import { BrowserWindow, type WebContents } from 'electron';
import { pageCount, pageFeet, pageStyle } from '../report/pagination';
import type { ShellContext } from './context';
import { log } from './log';
import { withDocument } from './pages';
import { usualStationery } from './stationery';

const LAYOUT_PATIENCE_MS = 180_000;
/** Some versions of Electron queue every later PDF behind one that failed. */
const STALLED =
  'The pages could not be laid out. Save your work, restart Driftline and try with fewer sections.';

function toPdf(contents: WebContents, page: PageSetup): Promise<Buffer> {
  const { width, height } = sheetSize(page);
  const pageSize = { width: width / MM_PER_INCH, height: height / MM_PER_INCH };
  return contents.printToPDF({ pageSize, preferCSSPageSize: true, printBackground: true });
}

async function numberPages(contents: WebContents, count: number): Promise<void> {
  const feet = JSON.stringify(pageFeet(count, `Driftline ${APP_VERSION}`));
  await contents.executeJavaScript(`
    for (const foot of document.querySelectorAll('.page-foot')) foot.remove();
    document.body.insertAdjacentHTML('beforeend', ${feet});
    for (const title of document.querySelectorAll('.page-foot-title')) title.textContent = document.title;
    document.fonts.ready.then(() => true);
  `);
}

/** Only a trial run can tell how many pages there are. If it finds one, the trial is the finished PDF. */
async function layOut(contents: WebContents, url: string, page: PageSetup): Promise<Buffer | undefined> {
  await contents.loadURL(url);
  await contents.insertCSS(pageStyle(page));
  await numberPages(contents, 1);
  const trial = await toPdf(contents, page);
  const count = pageCount(trial);
  if (count === 1) return trial;
  await numberPages(contents, count);
}

/** A page whose process has died or stalled never answers, so its work is given up. */
function unlessStalled<Result>(contents: WebContents, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Refusal(STALLED));
    const timer = setTimeout(giveUp, LAYOUT_PATIENCE_MS);
    contents.once('render-process-gone', giveUp);
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      contents.off('render-process-gone', giveUp);
    });
  });
}

function hiddenWindow(parent?: BrowserWindow): BrowserWindow {
  return new BrowserWindow({
    show: false,
    parent,
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
      webgl: false,
      devTools: false,
    },
  });
}

/** Lays a document out, for as long as `use` runs. */
function withPages<Result>(
  contents: WebContents,
  html: string,
  page: PageSetup,
  use: (finished?: Buffer) => Promise<Result>,
): Promise<Result> {
  return withDocument(html, async (url) => use(await unlessStalled(contents, layOut(contents, url, page))));
}

/** A page from `htmlDocument` as a PDF with numbered pages. */
export async function documentPdf(html: string, page = usualStationery().page): Promise<Uint8Array> {
  const window = hiddenWindow();
  const contents = window.webContents;
  try {
    return await withPages(
      contents,
      html,
      page,
      async (finished) => finished ?? unlessStalled(contents, toPdf(contents, page)),
    );
  } finally {
    if (!window.isDestroyed()) window.destroy();
  }
}

/** Answers with why the job was not sent, or null if it was. */
function sendToPrinter(contents: WebContents, page: PageSetup): Promise<string | null> {
  const options = {
    pageSize: page.paper,
    landscape: page.orientation === 'landscape',
    printBackground: true,
  };
  return new Promise((resolve) => contents.print(options, (sent, reason) => resolve(sent ? null : reason)));
}

/**
 * Every job goes through this one window, which lasts as long as the app's own. GTK is still spooling when Electron
 * reports a job as sent, and tells nobody when it has done; closing the window before then crashes the app.
 */
let jobWindow: BrowserWindow | undefined;
let isPrinting = false;

function jobContents(parent: BrowserWindow): WebContents {
  if (!jobWindow || jobWindow.isDestroyed()) {
    const window = (jobWindow = hiddenWindow(parent));
    parent.once('closed', () => window.isDestroyed() || window.destroy());
  }
  return jobWindow.webContents;
}

async function runJob(parent: BrowserWindow, html: string, page: PageSetup): Promise<string | null> {
  if (isPrinting) throw new Refusal('Something else is being printed. Finish or cancel that first.');
  const contents = jobContents(parent);
  isPrinting = true;
  try {
    return await withPages(contents, html, page, () => sendToPrinter(contents, page));
  } finally {
    // Frees the pages.
    if (!contents.isDestroyed()) await contents.loadURL('about:blank').catch(log.warn);
    isPrinting = false;
  }
}

/** Prints the same pages through the system's dialog, and tells the user how it went. */
export async function printDocument(
  { window, send }: ShellContext,
  html: string,
  page = usualStationery().page,
): Promise<void> {
  const tell = (text: string): void => send('notice', { kind: 'info', text });
  if ((await window.webContents.getPrintersAsync()).length === 0) {
    return tell(
      'No printer is set up on this PC. Add one in the system’s settings, or export a PDF instead.',
    );
  }
  const failure = await runJob(window, html, page);
  if (failure === null) tell('Sent to the printer.');
  else if (/cancel/i.test(failure)) tell('Printing was cancelled.');
  else throw new Refusal(`Nothing was printed (${failure}). Check the printer, or export a PDF instead.`);
}
