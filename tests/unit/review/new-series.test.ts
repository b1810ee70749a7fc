import { describe, expect, test } from 'vitest';
import { atOnce } from '../../../electron/files/gently';
import { newSeries } from '../../../electron/project/refresh/new-series';
import { labOf, tableFrom } from './lab';

function offered({ session: { project } }, lines) {
  const [dataset] = project.datasets;
  return atOnce(
    newSeries({ ...project, datasets: [{ ...dataset, table: tableFrom(lines) }] }, dataset.id, dataset.table),
  );
}
const namesOf = ({ charts }) => charts.map(({ name }) => name);

describe('in a long table', () => {
  const RESULTS = [
    'Analyte,Level,Lot,Result',
    'Na,1,A,120',
    'Na,2,A,150',
    'K,1,A,3.1',
    'K,2,A,6',
    'Cl,1,A,99',
  ];
  const control = (Analyte, Level, more = {}) => ({
    data: {
      values: ['Result'],
      stage: 'Lot',
      level: 'Level',
      filters: Object.entries({ Analyte, Level }).map(([column, value]) => ({ column, value })),
    },
    estimation: { target: 100, sigma: 2 },
    ...more,
  });
  const strict = { scheme: { h: 4 }, runsTests: { set: 'westgard' } };
  const lab = labOf(RESULTS, {
    'Na 1': control('Na', '1'),
    'Na 2': control('Na', '2', { companions: ['ewma'] }),
    'K 1': control('K', '1', strict),
    'K 2': control('K', '2', strict),
  });

  test('a new level takes after its analyte, and a new analyte after that level, without their targets', () => {
    const { charts, areLikelyWanted } = offered(lab, [...RESULTS, 'K,3,A,8', 'Urea,2,A,17']);
    const own = { data: { stage: 'Lot', level: 'Level' }, estimation: { target: null, sigma: null } };
    expect(areLikelyWanted).toBe(true);
    expect(charts).toMatchObject([
      { name: 'K · Level 3', settings: { ...own, ...strict } },
      { name: 'Urea · Level 2', settings: { ...own, scheme: { h: 5 }, companions: ['ewma'] } },
    ]);
  });

  test('what was there and has no chart is not offered, and nor is a new lot', () => {
    expect(namesOf(offered(lab, [...RESULTS, 'Cl,1,A,98', 'Na,1,B,125']))).toEqual([]);
  });

  test('a project that charts little of its table is only asked', () => {
    const news = offered(labOf(RESULTS, { Only: control('Na', '1') }), [...RESULTS, 'Urea,2,A,17']);
    expect([namesOf(news), news.areLikelyWanted]).toEqual([['Urea · Level 2'], false]);
  });
});

test('a new column is an analyte only where analytes have a column each', () => {
  const of = (name) => ({ data: { values: [name] } });
  const before = ['Na,K,Room', '120,3,21', '122,4,22'];
  const after = ['Na,K,Room,Urea,Remark', '120,3,21,5,a', '122,4,22,6,b'];
  expect(namesOf(offered(labOf(before, { Na: of('Na'), K: of('K') }), after))).toEqual(['Urea']);
  expect(namesOf(offered(labOf(before, { Na: of('Na') }), after))).toEqual([]);
});

test('counts keep what they are out of', () => {
  const before = ['Line,Faulty,Tested', 'A,2,50', 'A,3,60'];
  const data = { values: ['Faulty'], outOf: 'Tested', filters: [{ column: 'Line', value: 'A' }] };
  const { charts } = offered(labOf(before, { A: { data, scheme: { kind: 'p' } } }), [...before, 'B,1,40']);
  expect(charts).toMatchObject([
    { name: 'B', settings: { data: { outOf: 'Tested' }, scheme: { kind: 'p' } } },
  ]);
});
