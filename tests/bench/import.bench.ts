import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { nodeBundle } from '../../build/vite-configs.js';
import { readTable } from '../../electron/import/read-table';
import { csvOf, rowsOf, timeOf, workbookOf } from './lab-files';
import { record } from './measure';

/** What a million rows took in release 1.0.0, which made an object for each cell. */
const FORMER_PEAK_MB = 2000;
const ROUNDS = 5;
/** A read of a third of a second is easily disturbed, on either side. */
const SHORT_ROUNDS = 21;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));

/** Writes the rows as a file, and makes sure that every cell is read back. */
function saved(name, rows, write) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, write(rows));
  const [dates, lots, ...results] = readTable(fs.readFileSync(file)).table.columns.map(
    ({ values }) => values,
  );
  const isRead = (row, at) =>
    dates[at] === timeOf(row) &&
    lots[at] === `L${row.lot}` &&
    row.results.every((value, column) => results[column][at] === value);
  assert(dates.length === rows.length && rows.every(isRead), `${name} was misread.`);
  return file;
}

/** The least of each measure. They take turns, so noise hits all alike. */
function leastOf(rounds, ...measures) {
  const taken = Array.from({ length: rounds }, () => measures.map((measure) => measure()));
  return measures.map((_, at) => Math.min(...taken.map((round) => round[at])));
}

function printedBy(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return Number(stdout);
}

// Each read has a fresh process, as it has in the app. Ten rows of the same kind load the code before the clock starts.
const tenRowsLike = (file) => path.join(folder, `ten${path.extname(file)}`);
const inNode = (reader) => (file) => () =>
  printedBy(process.execPath, path.join(folder, 'timed-read.js'), reader, tenRowsLike(file), file);
const [ours, papaParse] = ['ours', 'papa'].map(inNode);
const readxl = (file) => () => {
  const [warmUp, read] = [tenRowsLike(file), file].map(
    (each) => `readxl::read_excel(${JSON.stringify(each)})`,
  );
  return printedBy('Rscript', '-e', `invisible(${warmUp}); cat(1000 * system.time(${read})[["elapsed"]])`);
};

/** The most memory that a fresh process holds while it reads the workbook, in MB. */
function peakMemory(file) {
  const hook = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const cli = path.join(import.meta.dirname, '../../dist/cli.js');
  // Started through a small process, because a child's peak begins at the size of its parent.
  const relay = `process.exit(require('node:child_process').spawnSync(process.execPath, ${JSON.stringify(['--import', hook, cli, 'table', file])}, { stdio: 'inherit' }).status)`;
  const { status, stderr } = spawnSync(process.execPath, ['-e', relay], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return Number(stderr) / 1024;
}

function savedFiles() {
  const rows = rowsOf(1_000_000);
  saved('ten.xlsx', rows.slice(0, 10), workbookOf);
  saved('ten.csv', rows.slice(0, 10), csvOf);
  return {
    small: saved('small.xlsx', rows.slice(0, 100_000), workbookOf),
    large: saved('large.xlsx', rows, workbookOf),
    text: saved('large.csv', rows, csvOf),
    german: saved('german.csv', rows, (all) => csvOf(all, true)),
  };
}

const bundle = nodeBundle({ 'timed-read': path.join(import.meta.dirname, 'timed-read.ts') });
await build({ ...bundle, build: { ...bundle.build, outDir: folder } });
const { small, large, text, german } = savedFiles();

if (spawnSync('Rscript', ['-e', 'library(readxl)']).status === 0) {
  record('100,000 × 6 from xlsx, against readxl', ...leastOf(SHORT_ROUNDS, ours(small), readxl(small)), {
    atMost: 0.5,
  });
  record('1,000,000 × 6 from xlsx, against readxl', ...leastOf(2, ours(large), readxl(large)), {
    atMost: 0.5,
  });
} else console.log("     not compared with readxl, which is not installed (Debian's r-cran-readxl)");
record('time for 1,000,000 rows, against 100,000', ...leastOf(3, ours(large), ours(small)), { atMost: 12 });
record('peak memory for 1,000,000 rows, against release 1.0.0', peakMemory(large), FORMER_PEAK_MB, {
  atMost: 0.333,
  unit: 'MB',
});
record('1,000,000 × 6 from CSV, against bare Papa Parse', ...leastOf(ROUNDS, ours(text), papaParse(text)), {
  atMost: 1.25,
});
record('the same with quoted texts and decimal commas', ...leastOf(3, ours(german), papaParse(german)), {
  atMost: 1.25,
});
