import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { driftline } from '../command-line';

const FIELD = path.resolve(import.meta.dirname, '../../fixtures/field');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const answer = async (line, cwd = FIELD) => JSON.parse((await driftline(`${line} --json`, cwd)).stdout);
const meansOf = ({ points }) => points.map(({ mean }) => mean);

describe.concurrent('instrument exports on the command line', () => {
  it('lists the blocks, and charts the one that is named', async () => {
    const { blocks } = await answer('table compound-blocks.txt');
    expect(blocks).toEqual(['Caffeine', 'Theobromine', 'Theophylline']);
    const chart = await answer('chart compound-blocks.txt --block theophylline');
    expect(meansOf(chart)).toEqual([4, 3.94, 4.02, 4.04, 3.97]);
  });

  it('reviews a chart for each block', async () => {
    const { charts } = await answer('review compound-blocks.txt --all-blocks --values Conc. --each Block');
    expect(charts.map(({ name }) => name)).toEqual(['Caffeine', 'Theobromine', 'Theophylline']);
  });

  it('names the column that parts the analytes', async () => {
    const { warnings } = await answer('chart mixed-analytes.csv');
    expect(warnings.join()).toContain('--where "Analyte=Potassium"');
  });

  it.each(['Weight 1,Weight 2', 'A,B'])('has nothing to say of the replicates %s', async (header) => {
    const rows = ['2.01,2.05', '1.97,1.95', '2.04,2.00', '1.99,2.03'];
    fs.writeFileSync(path.join(folder, 'plain.csv'), [header, ...rows].join('\n'));
    const { warnings, points } = await answer('chart plain.csv --chart range --runs nelson', folder);
    expect(warnings.join()).not.toContain('replicates');
    expect(points[0]).toMatchObject({ n: 2, runs: [] });
  });

  it('says that it guessed at replicates', async () => {
    const rows = ['2.01,2.05', '1.97,1.95', '2.04,2.00', '1.99,2.03'];
    fs.writeFileSync(path.join(folder, 'toxins.csv'), ['Aflatoxin B1,Aflatoxin B2', ...rows].join('\n'));
    const { warnings } = await answer('chart toxins.csv', folder);
    expect(warnings.join()).toContain('Aflatoxin B1, Aflatoxin B2 were taken for replicates');
  });
});
