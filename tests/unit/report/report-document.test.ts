import { reportSettingsSchema } from '@shared/schema/report';
import { describe, expect, it } from 'vitest';
import { reportDocument } from '../../../electron/report/report-document';
import { charted, SHIFTED, SIGNED } from './projects';

function reportOf({ project, chart, analysis }, settings = {}, input = {}) {
  const setup = reportSettingsSchema.parse({ stationery: {}, ...settings });
  const charts = [{ chart, analysis }];
  return reportDocument({ project, projectName: null, charts, studies: [], setup, issue: SIGNED, ...input });
}

const wordsOf = (html) =>
  html
    .replace(/<(head|svg)[^]*?<\/\1>/g, ' ')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

function audited() {
  const made = charted(SHIFTED, {
    settings: { specification: { lower: 4, upper: 16 } },
    chart: {
      notes: [{ row: 1, text: 'New reagent lot', ...SIGNED }],
      acknowledgements: [{ row: 4, cause: 'Worn seal', action: 'Replaced it', ...SIGNED }],
    },
    dataset: {
      notes: [{ text: 'B7 is not a number.', level: 'caution' }],
      source: { path: '/private/qc.xlsx', fileName: 'qc.xlsx', sha256: 'ab'.repeat(32), options: {} },
    },
  });
  const log = [{ ...SIGNED, subject: 'Assay chart', what: 'Head start', from: '2', to: '0' }];
  return { ...made, project: { ...made.project, log } };
}

describe('sections', () => {
  const EXPECTED = {
    verdict: 'Signalling at subgroup 6: upward shift since subgroup 5.',
    stages: '1–6 6 10 Entered 1 Entered',
    scheme: /both sides: k = 0.5 and h = 5 .*ARL in control: 465.4 .* shift of 1 σ: 10.38/,
    signals: '5 Upward shift 6 3 12.67 Cause: Worn seal Action: Replaced it analyst, 1 Mar 2025 09:30 +01:00',
    notes: '2 New reagent lot analyst',
    checks: /Capability.* 6 11.33 1 1.506 2.00 1.56 1.33 1.03 /,
    warnings: 'B7 is not a number.',
    source: new RegExp(`qc.xlsx.*${'ab'.repeat(32)}`),
    table: '5 1 13.00 3.000 6.500 3 0.000 0 5.000 upper',
    log: 'analyst Assay chart Head start 2 0',
    signatures: 'Prepared by Date Reviewed by Date',
  };
  const allOn = Object.fromEntries(Object.keys(EXPECTED).map((section) => [section, true]));

  it.each(Object.keys(EXPECTED))('%s can be switched off alone', (off) => {
    const words = wordsOf(reportOf(audited(), { sections: { ...allOn, [off]: false } }));
    for (const [section, expected] of Object.entries(EXPECTED)) {
      if (section === off) expect(words).not.toMatch(expected);
      else expect(words).toMatch(expected);
    }
  });

  it('draws the chart whole, in parts or not at all', () => {
    const made = charted(Array(25).fill(10));
    const figures = (settings) => reportOf(made, settings).split('<figure').length - 1;
    expect([{}, { subgroupsPerPage: 10 }, { sections: { chart: false } }].map(figures)).toEqual([1, 3, 0]);
    expect(reportOf(made, { subgroupsPerPage: 10 })).toContain('Part 3 of 3: subgroups 21–25');
  });

  it('says which signals are not acknowledged, and never prints the folder of the source', () => {
    expect(reportOf(charted())).toContain('Not acknowledged');
    expect(reportOf(audited())).not.toMatch(/Not acknowledged|\/private/);
  });

  it('keeps an acknowledgement whose signal has gone', () => {
    const acknowledgements = [{ row: 1, cause: 'Worn seal', action: '', ...SIGNED }];
    const words = wordsOf(reportOf(charted(SHIFTED, { chart: { acknowledgements } })));
    expect(words).toContain('2 Acknowledged under earlier settings or data. Cause: Worn seal');
  });

  it('gives a subgroup’s cause and note once, however many charts signal there', () => {
    const chart = {
      notes: [{ row: 2, text: 'New reagent lot', ...SIGNED }],
      acknowledgements: [{ row: 2, cause: 'Worn seal', action: '', ...SIGNED }],
    };
    const words = wordsOf(reportOf(charted([10, 10, 20], { chart, settings: { companions: ['xbar'] } })));
    expect(words.match(/Cause: Worn seal|Note: New reagent lot|Acknowledged above/g)).toEqual([
      'Cause: Worn seal',
      'Note: New reagent lot',
    ]);
  });

  it('splits a table that is wider than the page', () => {
    const made = charted(SHIFTED, { settings: { companions: ['xbar', 'ewma', 'moving-range'] } });
    expect(reportOf(made, { sections: allOn })).toContain('further columns');
    expect(reportOf(charted(), { sections: allOn })).not.toContain('further columns');
  });

  it.each([5, 15, 25, 40])('keeps a companion’s columns in one table at a margin of %i mm', (margin) => {
    const made = charted(SHIFTED, { labels: [...'abcdef'], settings: { companions: ['xbar', 'ewma'] } });
    const tables = reportOf(made, { sections: allOn, stationery: { page: { margin } } }).split('<thead>');
    for (const heading of ['>Individuals: ', '>EWMA: ']) {
      expect(tables.filter((table) => table.includes(heading))).toHaveLength(1);
    }
  });

  it.each(['vmask', 'ewma', 'xbar', 'moving-range', 'scale'])('reports a %s chart with a gap', (kind) => {
    const made = charted([...SHIFTED, NaN, 20], { labels: [...'abcdefgh'], settings: { scheme: { kind } } });
    const words = wordsOf(reportOf(made, { sections: allOn }));
    expect(words).toContain('7 g 0 – –');
    expect(words).not.toMatch(/NaN|undefined|Infinity|null|false\b(?! alarm)/);
  });
});

it('opens a project’s report with every chart, and says why one is not drawn', () => {
  const made = audited();
  const broken = { chart: { ...made.chart, name: 'Moisture' }, analysis: null, problem: 'Sigma is zero.' };
  const words = wordsOf(reportOf(made, {}, { projectName: 'March', charts: [made, broken] }));
  expect(words).toContain('Assay chart Signalling at subgroup 6: upward shift since subgroup 5. 6 1 0');
  expect(words).toContain('Moisture Not charted. Sigma is zero.');
});

describe('a report too large to print', () => {
  const long = charted(
    Array.from({ length: 50_000 }, (_, row) => (row % 10 === 9 ? 20 : 10)),
    { settings: { scheme: { restart: 'zero' } } },
  );

  it('keeps the latest rows and signals, and says so', () => {
    const words = wordsOf(reportOf(long, { sections: { table: true } }));
    expect(words).toContain('Only the last 1,000 of 5,000 signals are printed.');
    expect(words).toContain('Only the last 4,000 of 50,000 subgroups are printed.');
    expect(words).toContain(' 50000 1 20.00 ');
    expect(words).not.toContain(' 46000 1 20.00 ');
  });

  it('refuses too many pages of charts', () => {
    expect(() => reportOf(long, { subgroupsPerPage: 10 })).toThrow('5,000 pages of charts');
  });
});
