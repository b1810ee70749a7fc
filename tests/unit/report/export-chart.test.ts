import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { read, utils } from 'xlsx';
import { exportChart } from '../../../electron/report/export-chart';
import { charted, SHIFTED, SIGNED } from './projects';

const exported = (extension, { project, chart, analysis }) =>
  exportChart(extension, project, chart, analysis);
const csvRows = async (made) => Papa.parse((await exported('csv', made)).trim(), { header: true }).data;
const MARKUP = '<b>A&B</b> $& µ 水';

it('gives a CSV row for each subgroup, with both sums and their run counts', async () => {
  const rows = await csvRows(charted([...SHIFTED, NaN, 7], { labels: [...'abcdefg', '=1+1'] }));
  const column = (name) => rows.map((row) => row[name]).join(' ');
  expect(column('z')).toBe('0 0 2 3 3 0  -3');
  expect(column('Upper sum')).toBe('0 0 1.5 4 6.5 6 6 2.5');
  expect(column('Lower sum')).toBe('0 0 0 0 0 0 0 -2.5');
  expect(column('Upper run')).toMatch(/^0 0 1 2 3 4 /);
  expect(column('Signal')).toBe('    upper upper  ');
  expect(rows[7].Label).toBe("'=1+1");
});

it('names the columns of companion charts', async () => {
  const [first] = await csvRows(charted(SHIFTED, { settings: { companions: ['xbar'] } }));
  expect(first).toMatchObject({ 'Individuals: LCL': '7', 'Individuals: UCL': '13', Limit: '5' });
});

it('puts signals with their acknowledgements, and the stages, in the workbook', async () => {
  const acknowledgements = [{ row: 4, cause: '=1+1', action: 'Recalibrated', ...SIGNED }];
  const { Sheets } = read(await exported('xlsx', charted(SHIFTED, { chart: { acknowledgements } })));
  expect(utils.sheet_to_json(Sheets.Signals)).toMatchObject([
    { Subgroup: 5, Until: 6, 'Began at': 3, 'New mean': expect.closeTo(38 / 3, 10), Cause: '=1+1' },
  ]);
  expect(utils.sheet_to_json(Sheets.Stages)).toMatchObject([{ First: 1, Last: 6, Target: 10, Sigma: 1 }]);
  expect(utils.sheet_to_json(Sheets.Results)).toHaveLength(6);
});

it.each(['svg', 'html'])('keeps markup as text in %s, which needs no other file', async (extension) => {
  const chart = { name: MARKUP, format: { title: { text: MARKUP } } };
  const text = await exported(extension, charted(SHIFTED, { chart, labels: SHIFTED.map(() => MARKUP) }));
  expect(text).not.toContain('<b>');
  expect(text).toMatch(/&(lt|#60);b&(gt|#62);A&(amp|#38);B/);
  expect(text).toContain('µ 水');
  expect(text).toContain('url(data:font/woff2');
  expect(text).not.toMatch(/(src|href)="(?!data:)|url\((?!data:|#)/);
});

it('refuses any other kind of file', async () => {
  await expect(exported('.doc', charted())).rejects.toThrow('Use svg, html, csv or xlsx');
});
