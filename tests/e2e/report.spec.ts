import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { read, utils } from 'xlsx';
import { expect, root, test } from './app';
import { exportPdf, greyPixels, readPdf } from './pdf';

const A4 = [210, 297];
const LETTER_ON_ITS_SIDE = [279, 216];

/** A project made by the command line from these lines of CSV. */
function projectOf(folder, name, lines, options) {
  const [csv, project] = ['csv', 'driftline'].map((extension) => path.join(folder, `${name}.${extension}`));
  fs.writeFileSync(csv, lines.join('\n'));
  const args = [
    path.join(root, 'dist/cli.js'),
    'chart',
    csv,
    '--name',
    name,
    '--target',
    '10',
    '--sigma',
    '1',
    ...options,
  ];
  execFileSync(process.execPath, [...args, '--out', project], { stdio: 'ignore' });
  return project;
}

async function open(driftline, project, chartName = path.parse(project).name) {
  await driftline.willChoose(project);
  await driftline.menu('open');
  await driftline.page.getByRole('navigation').getByText(chartName).waitFor();
}

async function showReport({ page, menu }) {
  await menu('show-report');
  await page.getByLabel('Paper').selectOption('A4');
  await expect(page.getByRole('img', { name: /^Page 1 of/ })).toHaveAttribute('aria-busy', 'false');
}

test('the preview and the PDF follow the settings, and the stationery carries over', async ({
  start,
  folder,
}) => {
  const driftline = await start();
  const { page } = driftline;
  await driftline.openExample('small-shift');
  await showReport(driftline);
  const plain = await exportPdf(driftline, path.join(folder, 'plain.pdf'));
  expect(plain).toMatchObject({
    millimetres: A4,
    bitmaps: 0,
    pages: [expect.stringContaining('Page 1 of 1')],
  });
  for (const words of ['upward shift since', '67 Entered 8 Entered', 'h = 5', 'Reviewed by']) {
    expect(plain.pages[0]).toContain(words);
  }

  await page.getByLabel('Lab name').fill('Northgate QC');
  await page.getByLabel('Lab name').fill('Northgate QC lab');
  await page.getByLabel('Paper').selectOption('Letter');
  await page.getByLabel('Orientation').selectOption('Landscape');
  await page.getByLabel('Subgroups a page').fill('50');
  await page.getByLabel('Full table').check();
  await page.getByLabel('Lines to sign').uncheck();
  await page.getByLabel('Margin (mm)').fill('400');
  await expect(page.getByRole('alert')).toHaveText('The margin must be between 5 and 40.');
  await driftline.willChoose(path.join(root, 'build/icon.svg'));
  await page.getByLabel('Logo', { exact: true }).click();
  await expect(page.getByText('icon.svg cannot be the logo: it is not a PNG or JPEG picture.')).toBeVisible();
  await driftline.willChoose(path.join(root, 'build/icon.png'));
  await page.getByLabel('Logo', { exact: true }).click();
  await page.getByRole('button', { name: 'Remove the logo' }).waitFor();

  const { pages, ...full } = await exportPdf(driftline, path.join(folder, 'full.pdf'));
  expect(full).toEqual({ millimetres: LETTER_ON_ITS_SIDE, bitmaps: 1 });
  await expect(page.getByRole('img', { name: /^Page \d+ of/ })).toHaveCount(pages.length);
  expect(pages.length).toBeGreaterThan(6);
  pages.forEach((text, at) =>
    expect(text.match(/Page \d+ of \d+/g)).toEqual([`Page ${at + 1} of ${pages.length}`]),
  );
  expect(pages[1]).toContain('Part 2 of 3: subgroups 51–100');
  for (const text of pages.slice(-3)) expect(text).toContain('Subgroup Label n Mean z');
  expect(pages.join('').match(/ \d+ \w{3} 2025 5 \d\d\.\d\d /g)).toHaveLength(150);
  expect(pages.join('')).not.toContain('Reviewed by');

  await expect
    .poll(() => fs.readFileSync(path.join(folder, 'profile/stationery.json'), 'utf8'))
    .toContain('data:image/png');
  await driftline.saveAs(path.join(folder, 'set-up.driftline'));
  await driftline.kill();
  const again = await start();
  await again.openExample('in-control');
  const next = await exportPdf(again, path.join(folder, 'next.pdf'));
  expect(next).toMatchObject({ millimetres: LETTER_ON_ITS_SIDE, bitmaps: 1 });
  expect(next.pages.join('')).toMatch(/Northgate QC lab.*Reviewed by/);
  await open(again, path.join(folder, 'set-up.driftline'), 'Fill weight');
  await again.page.getByText('upward shift since').waitFor();
  expect((await exportPdf(again, path.join(folder, 'reopened.pdf'))).pages).toHaveLength(pages.length);
});

test('every export keeps awkward text as text', async ({ driftline, folder }) => {
  const { page, app } = driftline;
  const title = '<b>A&B</b> 5 µg at 20 °C Ωμέγα Проба 水分';
  const lines = ['Batch,Assay', 'a,10', 'b,11', '=1+1,19', 'd,10'];
  await open(
    driftline,
    projectOf(folder, 'awkward', lines, ['--values', 'Assay', '--label', 'Batch', '--title', title]),
  );

  async function exported(choice, name, fill = async () => {}) {
    const file = path.join(folder, name);
    await driftline.menu('export');
    await page.getByRole('radio', { name: choice }).check();
    await fill();
    await driftline.willChoose(file);
    await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    return fs.readFileSync(file);
  }
  const textOf = (markup, type) =>
    page.evaluate(
      ([markup, type]) => new DOMParser().parseFromString(markup, type).documentElement.textContent,
      [String(markup), type],
    );

  await exported('PDF', 'out.pdf');
  const printed = readPdf(path.join(folder, 'out.pdf')).pages[0].normalize('NFKC');
  for (const word of [...title.normalize('NFKC').split(' '), '=1+1']) expect(printed).toContain(word);
  expect(await textOf(await exported('web page', 'out.html'), 'text/html')).toContain(title);
  expect(await textOf(await exported('SVG', 'out.svg'), 'image/svg+xml')).toContain(title);
  expect(String(await exported('CSV', 'out.csv'))).toContain(`3,"'=1+1",1,19,9,`);
  expect(utils.sheet_to_json(read(await exported('workbook', 'out.xlsx')).Sheets.Results)[2].Label).toBe(
    '=1+1',
  );

  const png = await exported('PNG', 'out.png', async () => {
    await page.getByLabel('Width (mm)').fill('254');
    await page.getByLabel('Height (mm)').fill('127');
    await page.getByLabel('Resolution (dpi)').fill('127');
  });
  const dotsPerMetre = png.readUInt32BE(png.indexOf('pHYs') + 4);
  expect([png.readUInt32BE(16), png.readUInt32BE(20), dotsPerMetre]).toEqual([1270, 635, 5000]);

  await driftline.menu('copy-chart');
  await page.getByText('The chart is copied.').waitFor();
  const pasted = await page.evaluateHandle(() => ({
    picture: new Promise((resolve) => {
      const take = (event) => {
        event.stopImmediatePropagation();
        resolve(createImageBitmap(event.clipboardData.files[0]));
      };
      window.addEventListener('paste', take, true);
    }),
  }));
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste());
  const { width, ink } = await pasted.evaluate(async ({ picture }) => {
    const { width, height } = await picture;
    const pen = new OffscreenCanvas(width, height).getContext('2d');
    pen.drawImage(await picture, 0, 0);
    return { width, ink: pen.getImageData(0, 0, width, height).data.filter((level) => level < 128).length };
  });
  expect(width).toBe(2008);
  expect(ink).toBeGreaterThan(10_000);
});

test('100,000 points make a small PDF that still shows one lone peak', async ({ driftline, folder }) => {
  const quiet = Array.from({ length: 100_000 }, (_, row) => (10 + Math.sin(row * row) / 2).toFixed(3));
  const pictures = [];
  // The peak is inside the limits, so nothing but the line itself can show it.
  for (const [name, values] of Object.entries({ quiet, peaked: quiet.with(61_237, '12.8') })) {
    await open(driftline, projectOf(folder, name, ['Assay', ...values], ['--chart', 'xbar']));
    const file = path.join(folder, `${name}.pdf`);
    expect(await exportPdf(driftline, file)).toMatchObject({
      bitmaps: 0,
      pages: [expect.stringContaining('100,000')],
    });
    expect(fs.statSync(file).size).toBeLessThan(2_000_000);
    pictures.push(greyPixels(file));
  }
  const [before, after] = pictures;
  const darkened = new Array(after.width).fill(0);
  after.pixels.forEach((level, at) => (darkened[at % after.width] += Number(before.pixels[at] - level > 40)));
  expect(Math.max(...darkened)).toBeGreaterThan(60);
});

test('no printer, a cancelled job and a failed job are each explained', async ({ driftline }) => {
  const { page, app } = driftline;
  await driftline.openExample('in-control');
  // The system's printers and its dialog are out of Playwright's reach.
  await app.evaluate(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.getPrintersAsync = async () => globalThis.system.printers;
    app.on('web-contents-created', (_, contents) => {
      contents.print = (_, done) => {
        (globalThis.printedFrom ??= new Set()).add(contents);
        done(!globalThis.system.reason, globalThis.system.reason);
      };
    });
  });
  for (const [printers, reason, role, words] of [
    [[], '', 'status', 'No printer is set up'],
    [[{}], 'Print job canceled', 'status', 'Printing was cancelled.'],
    [[{}], 'Print job failed', 'alert', 'Nothing was printed (Print job failed).'],
    [[{}], '', 'status', 'Sent to the printer.'],
  ]) {
    await app.evaluate((_, system) => void (globalThis.system = system), { printers, reason });
    await driftline.menu('print');
    await expect(page.getByRole(role).filter({ hasText: words })).toBeVisible();
  }
  // Closing a window whose job is still being spooled crashes the app, so one is kept for all jobs, emptied.
  const kept = await app.evaluate(({ BrowserWindow }) => ({
    windows: BrowserWindow.getAllWindows().length,
    pages: [...globalThis.printedFrom].map((contents) => contents.getURL()),
  }));
  expect(kept).toEqual({ windows: 2, pages: ['about:blank'] });

  await app.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()
      .find((window) => window.isVisible())
      .close();
  });
  expect(await driftline.exited).toBe(0);
});

async function pagesUnderLongHeading(driftline, folder, ...more) {
  const name = 'Assay of the active ingredient in coated tablets on line 2, '.repeat(3).trim();
  const lines = ['Assay', ...Array.from({ length: 30 }, (_, row) => (row % 10 < 7 ? 10 : 14))];
  const options = ['--name', name, '--restart', 'zero', ...more];
  await open(driftline, projectOf(folder, 'Assay', lines, options));
  await showReport(driftline);
  await driftline.page.getByLabel('Orientation').selectOption('Landscape');
  await driftline.page.getByLabel('Subgroups a page').fill('15');
  await driftline.willChoose(path.join(root, 'build/icon.png'));
  await driftline.page.getByLabel('Logo', { exact: true }).click();
  await driftline.page.getByRole('button', { name: 'Remove the logo' }).waitFor();
  const { pages } = await exportPdf(driftline, path.join(folder, 'long.pdf'));
  return pages;
}

test('a long heading leaves the chart on the first page', async ({ driftline, folder }) => {
  const pages = await pagesUnderLongHeading(driftline, folder);
  expect(pages[0]).toContain('Part 1 of 2');
});

test('stacked charts that it would squeeze get a page, and the tables fill the first', async ({
  driftline,
  folder,
}) => {
  const pages = await pagesUnderLongHeading(driftline, folder, '--companions', 'xbar,ewma');
  expect(pages[0]).toContain('Target and sigma');
  expect(pages.map((page) => /Part \d of 2/.exec(page)?.[0]).filter(Boolean)).toEqual([
    'Part 1 of 2',
    'Part 2 of 2',
  ]);
  expect(pages[1]).toContain('Part 1 of 2');
});

test('the lines to sign never have a page to themselves', async ({ driftline, folder }) => {
  await driftline.openExample('small-shift');
  await showReport(driftline);
  await driftline.page.getByLabel('Margin (mm)').fill('40');
  await expect(driftline.page.getByRole('img', { name: 'Page 1 of 2' })).toBeVisible();
  const { pages } = await exportPdf(driftline, path.join(folder, 'narrow.pdf'));
  expect(pages[1]).toMatch(/150 rows.*Reviewed by/);
});
