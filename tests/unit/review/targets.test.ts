import { stageSummaries } from '@shared/wording/stage-summary';
import { describe, expect, test } from 'vitest';
import { newChart, withAdded } from '../../../electron/project/create';
import { withLotEdit, withOfferTaken } from '../../../electron/project/targets/lot-edits';
import { lotRows } from '../../../electron/project/targets/lot-rows';
import { hasHeadings, pastedCells, pastedEdits } from '../../../renderer/targets/grid-cells';
import { dailyLab, labOf, ofLot, tableFrom } from './lab';

const RESULTS = [
  'Analyte,Level,Lot,Result',
  'Na,1,A,120',
  'Na,2,A,150',
  'K,1,A,3.1',
  'Na,1,A,122',
  'Na,2,A,151',
  'K,1,A,3',
];
const HEADINGS = 'analyte,LEVEL,Lot,Mean,SD';
const TARGETS = [HEADINGS, 'NA,1,a,121,1', 'na,2,a,149,2', 'K,1,a,3.2,0.1', 'Na,1,b7,125,1.5'];
const picking = (analyte, level) => ({
  data: {
    values: ['Result'],
    stage: 'Lot',
    filters: [{ column: 'Analyte', value: analyte }, ...(level ? [{ column: 'Level', value: level }] : [])],
  },
});
const sodium = () => labOf(RESULTS, { Low: picking('Na', '1'), High: picking('Na', '2') });

function withRows({ session }, lines) {
  const table = tableFrom(lines);
  session.replace({ ...session.project, datasets: [{ ...session.project.datasets[0], table }] });
}

const rowsOf = (lab, name) => lotRows(lab.chart(name), lab.session.project.datasets[0], lab.analysis(name));

function typeIn(lab, name, value, field, typed) {
  const changed = withLotEdit(lab.chart(name), lab.analysis(name), { key: { value }, field, value: typed });
  lab.session.updateCharts({ label: 'Type' }, [changed]);
}

describe('a table of targets', () => {
  test('gives each chart and lot its own values, whatever their case, in one logged step', () => {
    const lab = sodium();
    lab.take(TARGETS);
    expect([lab.values('Low'), lab.values('High')]).toEqual([[[121, 1]], [[149, 2]]]);
    expect(stageSummaries(lab.analysis('Low'))[0].targetOrigin).toBe('Listed in targets.csv');
    expect(lab.session.project.log).toContainEqual(
      expect.objectContaining({ subject: 'High', what: 'Target of A', to: '149 (listed in targets.csv)' }),
    );
    lab.session.undo();
    expect(lab.values('High')[0][0]).toBe(150.5);
  });

  test('serves a lot that arrives later, and leaves one that it lacks provisional', () => {
    const lab = sodium();
    lab.take(TARGETS);
    withRows(lab, [...RESULTS, 'Na,1,B7,126', 'Na,2,B7,155']);
    expect(lab.values('Low')[1]).toEqual([125, 1.5]);
    expect(lab.analysis('High').stages[1]).toMatchObject({ provisional: true, target: 155 });
    expect(rowsOf(lab, 'Low').map(({ lacksTarget }) => lacksTarget)).toEqual([false, false]);
    expect(rowsOf(lab, 'High').map(({ lacksTarget }) => lacksTarget)).toEqual([false, true]);
  });

  test('serves a chart that is added later', () => {
    const lab = sodium();
    lab.take(TARGETS);
    const added = newChart({ name: 'K', datasetId: lab.chart('Low').datasetId, settings: picking('K', '1') });
    lab.session.edit({ label: 'Add' }, (project) => withAdded(project, [], [added]));
    expect(lab.values('K')).toEqual([[3.2, 0.1]]);
  });

  test('read afresh, changes only what has changed in it', () => {
    const lab = sodium();
    lab.take(TARGETS);
    typeIn(lab, 'Low', 'A', 'target', 120.5);
    lab.retake([HEADINGS, 'Na,1,A,121,1.2']);
    expect([lab.values('Low'), lab.values('High')]).toEqual([[[120.5, 1.2]], [[149, 2]]]);
  });

  test('read afresh, does not fill in what was cleared', () => {
    const lab = sodium();
    lab.take(TARGETS);
    typeIn(lab, 'High', 'A', 'target', null);
    typeIn(lab, 'High', 'A', 'sigma', null);
    lab.retake(TARGETS);
    expect(lab.values('High')[0][0]).toBe(150.5);
  });

  test('without lots, gives a new lot no old value, and an old lot no new one', () => {
    const lab = sodium();
    const listing = (values) => ['Analyte,Level,Mean,SD', `Na,1,${values}`];
    lab.take(listing('121,1'));
    lab.retake(listing('121,1'), [...RESULTS, 'Na,1,B,126']);
    expect(lab.analysis('Low').stages[1]).toMatchObject({ provisional: true, target: 126 });
    lab.retake(listing('125,1'));
    expect(lab.values('Low')).toEqual([
      [121, 1],
      [125, 1],
    ]);
    expect(rowsOf(lab, 'Low').map(({ lacksTarget }) => lacksTarget)).toEqual([false, false]);
  });

  test('may repeat a row, but not contradict it', () => {
    expect(() => sodium().take([...TARGETS, 'Na,1,A,121,'])).not.toThrow();
    expect(() => sodium().take([...TARGETS, 'Na,1,A,121,3'])).toThrow(
      /Rows 2 and 6 .* Analyte Na, Level 1, lot "A"/,
    );
  });

  test('goes by a column that the chart is not split by only where its rows agree in it', () => {
    const potassium = labOf(RESULTS, { K: picking('K') });
    potassium.take([...TARGETS, 'K,2,A,6,0.2']);
    expect(potassium.values('K')).toEqual([[3.2, 0.1]]);
    expect(() => labOf(RESULTS, { Na: picking('Na') }).take(TARGETS)).toThrow(/differ in "LEVEL"/);
  });

  test('finds analytes that have a column each, and gives none another’s values', () => {
    const of = (name) => ({ data: { values: [name] } });
    const lab = labOf(['Na,K,Cl', '120,3,100', '122,4,102'], {
      First: of('Na'),
      Second: of('K'),
      Third: of('Cl'),
    });
    lab.take(['Analyte,Mean,SD', 'K,3.2,0.1', 'Na,125,2']);
    expect(['First', 'Second', 'Third'].map((name) => lab.values(name)[0][0])).toEqual([125, 3.2, 101]);
  });
});

describe('the grid of targets', () => {
  function withNewLot() {
    const lab = dailyLab([...ofLot('A', [99, 101]), ...ofLot('B', [119, 122, 119])]);
    lab.take(['Lot,Mean,SD,TEa %', 'A,100,2.5,10']);
    return lab;
  }

  test('offers a new lot its own mean with the CV of the lot before', () => {
    const lab = withNewLot();
    expect(rowsOf(lab, 'QC').map(({ offer }) => offer)).toEqual([
      null,
      { target: 120, sigma: 3, cv: 2.5, previousLot: 'A' },
    ]);
    const taken = withOfferTaken(lab.chart('QC'), lab.session.project.datasets[0], lab.analysis('QC'), {
      key: { value: 'B' },
    });
    lab.session.updateCharts({ label: 'Offer' }, [taken]);
    expect(rowsOf(lab, 'QC')[1]).toMatchObject({
      target: 120,
      sigma: 3,
      allowableError: 10,
      offer: null,
      origin: 'Adopted from 3 results, 1 Feb 2026 to 3 Feb 2026 (target); From the CV of A (SD)',
    });
  });

  test('a CV sets the SD, once there is a mean', () => {
    const lab = withNewLot();
    expect(() => typeIn(lab, 'QC', 'B', 'cv', 2)).toThrow(/Enter the mean first/);
    typeIn(lab, 'QC', 'B', 'target', 125);
    typeIn(lab, 'QC', 'B', 'cv', 2);
    expect(lab.values('QC')).toEqual([
      [100, 2.5],
      [125, 2.5],
    ]);
    expect(() => typeIn(lab, 'QC', 'B', 'sigma', 0)).toThrow(/greater than 0/);
  });

  test('an allowable error is logged, and does not stand in for a target', () => {
    const lab = withNewLot();
    typeIn(lab, 'QC', 'B', 'allowableError', 8);
    expect(lab.session.project.log.at(-1)).toMatchObject({
      what: 'Allowable error of B',
      from: '',
      to: '8%',
    });
    expect(lab.analysis('QC').stages[1].provisional).toBe(true);
  });

  test('pasted numbers go where they are put, or nowhere', () => {
    const rows = rowsOf(withNewLot(), 'QC');
    const edits = (text, top = 0) =>
      pastedEdits(rows, top, 0, pastedCells(text)).map(({ key, field, value }) => [key.value, field, value]);
    expect(edits('98,5\t2\t2.03\r\n121\t\t3%\r\n')).toEqual([
      ['A', 'target', 98.5],
      ['A', 'sigma', 2],
      ['B', 'target', 121],
      ['B', 'cv', 3],
    ]);
    expect(() => edits('1\n2', 1)).toThrow(/do not fit/);
    expect(hasHeadings(pastedCells('Lot\tMean\nA\t5'))).toBe(true);
  });
});
