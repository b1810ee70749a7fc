import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { randomLcg, randomNormal } from 'd3-random';
import * as XLSX from 'xlsx';
import { readTable } from '../../electron/import/read-table';
import { bestOf, record } from './measure';

/** A date, a lot and four results to a row, saved as Excel saves them. */
function workbookOf(rows) {
  const result = randomNormal.source(randomLcg(7))(67, 8);
  const cells = Array.from({ length: rows }, (_, row) => [
    { t: 'n', v: 40_000 + row / 24, z: 'yyyy-mm-dd hh:mm' },
    `L${row >> 4}`,
    ...Array.from({ length: 4 }, () => +result().toFixed(2)),
  ]);
  const sheet = XLSX.utils.aoa_to_sheet([['Date', 'Lot', 'A', 'B', 'C', 'D'], ...cells], { dense: true });
  return XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer', compression: true, bookSST: true });
}

/** The most memory that a fresh process holds while it reads the workbook, in MB. */
function peakMemory(bytes) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
  const file = path.join(folder, 'bench.xlsx');
  fs.writeFileSync(file, bytes);
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const cli = path.join(import.meta.dirname, '../../dist/cli.js');
  // Started through a small process, because a child's peak begins at the size of its parent.
  const relay = `process.exit(require('node:child_process').spawnSync(process.execPath, ${JSON.stringify(['--import', hook, cli, 'table', file])}, { stdio: 'inherit' }).status)`;
  const { status, stderr } = spawnSync(process.execPath, ['-e', relay], { encoding: 'utf8' });
  fs.rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr) / 1024;
}

const [tiny, small, large] = [10, 10_000, 100_000].map(workbookOf);
if (readTable(large).table.rowCount !== 100_000) throw new Error('The workbook was misread.');

const [ours, bare, oursSmall] = await bestOf(
  3,
  () => readTable(large),
  () => XLSX.read(large, { dense: true }),
  () => readTable(small),
);
record('import 100,000 × 6 from xlsx, against a bare dense SheetJS read', ours, bare, { atMost: 1.25 });
record('time for 100,000 rows, against 10,000', ours, oursSmall, { atMost: 12 });

const [idle, smallPeak, largePeak] = [tiny, small, large].map(peakMemory);
record('memory for 100,000 rows, against 10,000', largePeak - idle, smallPeak - idle, {
  atMost: 12,
  unit: 'MB',
});
