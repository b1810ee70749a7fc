import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect } from '@playwright/test';

const run = (tool, args, encoding = 'utf8') => execFileSync(tool, args, { encoding, maxBuffer: 1e8 });

/** A PDF as Poppler reads it. */
export function readPdf(file) {
  const pages = run('pdftotext', ['-layout', '-enc', 'UTF-8', file, '-']).split('\f').slice(0, -1);
  const [, width, height] = /Page size:\s+([\d.]+) x ([\d.]+)/.exec(run('pdfinfo', [file]));
  return {
    pages: pages.map((page) => page.replace(/\s+/g, ' ')),
    millimetres: [width, height].map((points) => Math.round((points / 72) * 25.4)),
    bitmaps: run('pdfimages', ['-list', file]).match(/^\s*\d+\s+\d+\s+image/gm)?.length ?? 0,
  };
}

/** The first page in grey, a byte for each pixel. */
export function greyPixels(file) {
  const pgm = run('pdftoppm', ['-gray', '-r', '96', '-singlefile', file], 'buffer');
  const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(pgm.toString('latin1', 0, 30));
  return { width: Number(width), pixels: pgm.subarray(header.length) };
}

export async function exportPdf(driftline, file) {
  await driftline.willChoose(file);
  await driftline.menu('export-pdf');
  await expect.poll(() => fs.existsSync(file), { timeout: 60_000 }).toBe(true);
  return readPdf(file);
}
