import { Refusal } from '@shared/refusal';
import { newsOf, withNews } from '@shared/ipc/view-news';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Analyses } from '../../../electron/project/analyses';
import { day, Lab } from './lab';

const HEADER = ['Date', 'Analyte', 'Level', 'Lot', 'Result', 'Unit', 'Other', 'Analyst'];
const lines = [
  HEADER.join(),
  ...Array.from({ length: 24 }, (_, row) =>
    [
      day(row + 1),
      'ABC'[row % 3],
      1 + (row % 2),
      ['L1', '', 'L2'][row >> 3],
      10.5 + ((row * row) % 7),
      'mg',
      3.5 + (row % 5),
      'KL',
    ].join(),
  ),
];
const where = (...pairs) => pairs.map(([column, value]) => ({ column, value }));
const start = () =>
  new Lab(
    lines,
    { data: { label: 'Date', filters: where(['Analyte', 'A']) } },
    { data: { label: 'Date', filters: where(['Analyte', 'B'], ['Level', '2']) } },
    { data: { stage: 'Lot', filters: where(['Analyte', 'C']) }, estimation: { sigma: [1] } },
    { data: { values: ['Other'], size: 2 } },
  );

const resultsOf = (analyses, project) =>
  project.charts.map((chart) => analyses.outcome(project, chart).result);
const plain = (result) => (result instanceof Refusal ? result.message : structuredClone({ ...result }));

describe('an edited cell', () => {
  it.each([
    ['Analyst', 0, 'MN', []],
    ['Result', 0, '12', [0]],
    ['Result', 4, '12', []],
    ['Unit', 1, 'g', [1, 3]],
    ['Analyte', 0, 'C', [0, 2]],
    ['Other', 0, '12', [3]],
    ['Lot', 7, 'L9', [2]],
  ])('in %s, row %i, has only the charts that read it analysed again', (name, row, text, expected) => {
    const lab = start();
    const results = () => resultsOf(lab.session.analyses, lab.session.project);
    const before = results();
    lab.editor.write('Type', row, HEADER.indexOf(name), [[text]]);
    expect(results().flatMap((result, place) => (result === before[place] ? [] : place))).toEqual(expected);
  });

  it('never leaves an analysis that a fresh one would differ from', () => {
    const text = fc.constantFrom('', 'A', 'B', 'L1', '2', '14.5', 'n/a', day(40));
    const act = fc.oneof(
      {
        weight: 6,
        arbitrary: fc.tuple(fc.nat(23), fc.nat(7), text).map(
          ([row, column, typed]) =>
            (lab) =>
              lab.editor.write('Type', row, column, [[typed]]),
        ),
      },
      fc.nat(23).map((row) => (lab) => lab.editor.clear({ row, rows: 1, column: 0, columns: 7 })),
      fc.constant((lab) => lab.session.undo()),
    );
    const property = fc.property(fc.array(act, { minLength: 4, maxLength: 12 }), (acts) => {
      const lab = start();
      for (const change of acts) {
        change(lab);
        const { project, analyses } = lab.session;
        expect(resultsOf(analyses, project).map(plain)).toEqual(
          resultsOf(new Analyses(), project).map(plain),
        );
      }
    });
    fc.assert(property, { numRuns: 80 });
  });
});

describe('news of the project', () => {
  it('carries only the charts that changed, and rebuilds the whole view', () => {
    const lab = start();
    const held = lab.session.view();
    lab.note(1);
    const news = newsOf(lab.session.view(), held.versions);
    expect(news.changedCharts).toEqual([lab.chart]);
    expect(withNews(held, news)).toEqual(lab.session.view());
    expect(withNews(undefined, news)).toBeNull();
  });
});
