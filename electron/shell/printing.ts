import { APP_VERSION } from '@shared/app-info';
import { Refusal } from '@shared/refusal';
import { MM_PER_INCH, sheetSize, type PageSetup } from '@shared/schema/report';
import type { WebContents } from 'electron';
import { pageCount, pageFeet, pageStyle } from '../report/pagination';
import type { ShellContext } from './context';
import { ask } from './dialogs';
import { hiddenWindow } from './hidden-window';
import { explain } from './log';
import { withDocument } from './pages';
import { sendToPrinter, withJobWindow } from './print-job';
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

const NO_WORD =
  'The system has not confirmed that anything was printed. Look at the printer’s queue, then print again or export a PDF.';

/** Stands for the job whose dialog may be open. */
let waiting: object | undefined;

async function mayPrintAnother({ window }: ShellContext): Promise<boolean> {
  const detail = 'If its dialog is open, finish or cancel that first.';
  const buttons = ['Print Anyway', 'Cancel'];
  return (await ask(window, 'Something else is being printed.', detail, buttons)) !== 'Cancel';
}

async function runJob(context: ShellContext, html: string, page: PageSetup): Promise<void> {
  const { window, send } = context;
  const job = (waiting = {});
  const stopWaiting = (): void => {
    if (waiting === job) waiting = undefined;
  };
  const onSilence = (): void => {
    stopWaiting();
    send('notice', { kind: 'error', text: NO_WORD });
  };
  const outcome = await withJobWindow(window, (contents) =>
    withPages(contents, html, page, () => sendToPrinter(contents, page, onSilence)),
  ).finally(stopWaiting);
  if (!outcome.isSent && !/cancel/i.test(outcome.reason))
    throw new Refusal(`Nothing was printed (${outcome.reason}). Check the printer, or export a PDF instead.`);
  send('notice', { kind: 'info', text: outcome.isSent ? 'Sent to the printer.' : 'Printing was cancelled.' });
}

/** Starts to print the same pages through the system's dialog. The user is told how it went; the caller is not kept waiting. */
export async function printDocument(
  context: ShellContext,
  html: string,
  page = usualStationery().page,
): Promise<void> {
  const { window, send } = context;
  if ((await window.webContents.getPrintersAsync()).length === 0) {
    const text =
      'No printer is set up on this PC. Add one in the system’s settings, or export a PDF instead.';
    return send('notice', { kind: 'info', text });
  }
  if (waiting && !(await mayPrintAnother(context))) return;
  runJob(context, html, page).catch((error: unknown) =>
    send('notice', { kind: 'error', text: explain(error) }),
  );
}
