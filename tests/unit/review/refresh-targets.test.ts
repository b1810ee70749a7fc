import { beforeEach, expect, test } from 'vitest';
import { targetsLink } from '../../../electron/project/refresh/fresh-targets';
import { applyTargets } from '../../../electron/project/targets/apply-targets';
import { day, Lab } from '../record/lab';
import { targetsFrom } from './lab';

const resultsOf = (...lots) => [
  'Date,Lot,Result',
  ...lots.map((lot, place) => `${day(place + 1)},${lot},10.${place}`),
];
const TARGETS = ['Lot,Mean,SD', 'A,10,1', 'B,11,1'];

let lab;
beforeEach(() => {
  lab = new Lab(resultsOf('A', 'A', 'A'), { data: { label: 'Date', stage: 'Lot' } });
  lab.session.replace(applyTargets(lab.session.project, targetsFrom(TARGETS)).project);
});
const refresh = (results, targets) => lab.refresh(results, {}, [], targetsFrom(targets));
const targetsInUse = () => lab.analysis.stages.map(({ target }) => target);

test('each value that changes is told once and logged, for a lot to come too, and all is one step', () => {
  const { effects, retargeted } = refresh(resultsOf('A', 'A', 'A'), ['Lot,Mean,SD', 'A,10.2,1', 'B,11,1.5']);
  expect(retargeted).toBe(1);
  expect(effects[0].sentences).toEqual([
    'Listed for "A": target 10.2 (was 10).',
    'Listed for "B": SD 1.5 (was 1).',
  ]);
  expect(lab.log).toContainEqual([
    'Target of A',
    '10 (listed in targets.csv)',
    '10.2 (listed in targets.csv)',
  ]);
  lab.session.undo();
  expect(targetsInUse()).toEqual([10]);
});

test('results that turn out to be of another lot are said to change their target', () => {
  const { effects, retargeted } = refresh(resultsOf('B', 'B', 'B'), TARGETS);
  expect(retargeted).toBe(0);
  expect(effects[0].sentences).toContain('Target and sigma go from 10 and 1 to 11 and 1.');
});

test('a table that disagrees with itself holds up no results, and is taken once it is mended', () => {
  const results = resultsOf('A', 'A', 'A', 'B');
  const { cautions } = refresh(results, [...TARGETS, 'B,12,1']);
  expect(cautions).toEqual([expect.stringMatching(/not refreshed.*Rows 3 and 4/)]);
  expect(targetsInUse()).toEqual([10, 11]);
  refresh(results, TARGETS.with(2, 'B,12,1'));
  expect(targetsInUse()).toEqual([10, 12]);
});

test('a sheet of the workbook follows it to another file, and a file of its own does not', () => {
  const { dataset } = lab;
  const inWorkbook = { ...dataset, source: { ...dataset.source, path: dataset.targets.source.path } };
  expect(targetsLink(inWorkbook, ['/lab/new.xlsx']).path).toBe('/lab/new.xlsx');
  expect(targetsLink(dataset, ['/lab/new.xlsx']).path).toBe('/lab/targets.csv');
});
