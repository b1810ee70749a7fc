import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { driftline } from '../command-line';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
for (const name of ['controls.xlsx', 'runs.csv'])
  fs.copyFileSync(path.join(import.meta.dirname, '../../fixtures/routine', name), path.join(folder, name));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const run = (line) => driftline(line, folder);
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);
const SPLIT = '--each Analyte --levels Level --stage Lot --targets controls.xlsx';
const GLUCOSE =
  'chart controls.xlsx --where Analyte=Glucose --where Level=2 --values Result --stage Lot --targets-sheet Targets';

describe.concurrent('the command line', { timeout: 30_000 }, () => {
  test('reviews a table, and the project that it saves gives the same', async () => {
    const { charts } = await json(
      `review controls.xlsx ${SPLIT} --out qc.driftline --out qc.html --out qc.csv --out qc.xlsx`,
    );
    expect(charts[3].keys).toEqual({ Analyte: 'Glucose', Level: '2' });
    expect(charts[3].months.map(({ month, stage, n }) => `${month} ${stage} ${n}`)).toEqual([
      '2026-01 A17 31',
      '2026-02 A17 14',
      '2026-02 B42 14',
      '2026-03 B42 31',
    ]);
    expect(charts[3].stages[0].rmsd).toBeCloseTo(3.3219148850139, 9);
    expect(charts[3].stages[0].sigmaMetric).toBeCloseTo(3.54450295253918, 9);
    expect((await json('review qc.driftline')).charts).toEqual(charts);
    const written = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
    expect(written('qc.html')).toContain('Listed in controls.xlsx, sheet Targets');
    expect(written('qc.csv')).toContain('Glucose · Level 2,mmol/L,B42,Total,11.66,0.324,45,11.7188');
    expect(written('qc.xlsx')).toMatch(/^PK/);
  });

  test('says in its text where the targets came from, and does not warn of their sheet', async () => {
    const { stdout } = await run(`review controls.xlsx ${SPLIT}`);
    expect(stdout).toContain('Listed in controls.xlsx, sheet Targets: all 8 lots.');
    expect(stdout).not.toContain('would fit too');
  });

  test('refreshes the targets with the results, and names or adds new analytes', async () => {
    const write = (name, ...lines) => fs.writeFileSync(path.join(folder, name), lines.join('\n'));
    const results = ['Date,Analyte,Result', '2026-01-01,Sodium,141', '2026-01-02,Sodium,139'];
    write('daily.csv', ...results);
    write('insert.csv', 'Analyte,Mean,SD', 'Sodium,140,2');
    await run('review daily.csv --each Analyte --values Result --targets insert.csv --out daily.driftline');
    write('daily.csv', ...results, '2026-01-03,Urea,5.2');
    write('insert.csv', 'Analyte,Mean,SD', 'Sodium,142,2', 'Urea,5,0.2');
    const targetsOf = ({ charts }) => charts.map(({ name, stages }) => [name, stages[0].target]);
    const [added, unasked] = await Promise.all([
      json('review daily.driftline --refresh --add-charts'),
      json('review daily.driftline --refresh-from daily.csv'),
    ]);
    expect(targetsOf(added)).toEqual([
      ['Sodium', 142],
      ['Urea', 5],
    ]);
    expect(targetsOf(unasked)).toEqual([['Sodium', 140]]);
    expect(unasked.warnings.join(' ')).toMatch(/Add --refresh to read .*insert.csv.*not charted: Urea/);
  });

  test('judges a period’s runs across levels, looking back beyond its start', async () => {
    const { runs } = await json(
      `review runs.csv ${SPLIT} --runs westgard --where Analyte=Calcium --from 2026-01-07 --to 2026-01-07`,
    );
    expect(runs).toEqual([
      { keys: { Analyte: 'Calcium' }, label: '2026-01-07T07:30:00', verdict: 'accept', rules: [] },
      { keys: { Analyte: 'Calcium' }, label: '2026-01-07T15:30:00', verdict: 'reject', rules: ['10x'] },
    ]);
  });

  test('charts a period with the numbers and sums of the whole record', async () => {
    const { points, stages } = await json(
      `${GLUCOSE} --label Date --from 2026-02-01 --to 2026-02-02 --sigma 0.324`,
    );
    expect(points).toMatchObject([
      { subgroup: 32, upper: expect.closeTo(5.37962962962956, 9) },
      { subgroup: 33, upper: expect.closeTo(4.52160493827154, 9) },
    ]);
    expect(stages).toMatchObject([
      { name: 'A17', targetOrigin: { from: 'table' }, sigmaOrigin: { from: 'entered' } },
    ]);
  });

  test('warns when levels are pooled', async () => {
    expect((await run('review runs.csv --values Result')).stdout).toMatch(
      /differ in Level are reviewed together/,
    );
  });

  test.each([
    [`${GLUCOSE} --from 1.2.2026`, /--from must be a date/],
    [`${GLUCOSE} --label Lot --from 2026-02-01`, /need dates/],
    [`${GLUCOSE} --label Date --to 2025-01-01`, /no result in the period.*1 Jan 2026 to 31 Mar 2026/],
    [`review runs.csv ${SPLIT} --out controls.xlsx`, /overwrite the table of targets/],
    ['review runs.csv --each Analyte --run Date', /--run needs --levels/],
  ])('refuses %s', async (line, message) => {
    expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
