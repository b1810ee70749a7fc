import fs from 'node:fs';
import { stageSummaries } from '@shared/wording/stage-summary';
import { verdictOf } from '@shared/wording/verdict';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { refitSettings } from '../../../electron/engine/charts/refit-settings';
import { estimatedFrom } from '../../../electron/project/estimate-from';
import { withFrozen } from '../../../electron/project/freeze';
import { parseProject } from '../../../electron/storage/project-format';
import { day, Lab } from './lab';

const HEADER = 'Date,Lot,Result';
const LEVELS = { A: 100, B: 110, C: 120, D: 130 };
const NOISE = [0.5, -1.5, 1, 0];
/** A row a day, of the lots that the letters name. */
const rowsOf = (lots) => [...lots].map((lot, at) => `${day(at + 1)},${lot},${LEVELS[lot] + NOISE[at % 4]}`);
const file = (lots, from = 0) => [HEADER, ...rowsOf(lots).slice(from)];
const staged = (lots, estimation, data) =>
  new Lab(file(lots), { data: { label: 'Date', stage: 'Lot', ...data }, estimation });
const targets = (lab) => lab.analysis.stages.map(({ name, target }) => `${name} ${target}`);
const BY_LOT = { target: [101, 111], sigma: [2, 3] };

describe('a standard', () => {
  it('stays with its lot when the oldest goes, and is there when that returns', () => {
    const lab = staged('AAAABBBB', BY_LOT);
    lab.editor.deleteRows(0, 4);
    expect(targets(lab)).toEqual(['B 111']);
    lab.refresh(file('AAAABBBBAA'));
    expect(targets(lab)).toEqual(['B 111', 'A 101']);
  });

  it('of a new lot is provisional: its own mean, and the sigma before until it can give one', () => {
    const lab = staged('AAAABBBB', BY_LOT);
    expect(lab.refresh(file('AAAABBBBC')).effects).toMatchObject([
      { tone: 'caution', sentences: [expect.stringMatching(/"C" is new/)] },
    ]);
    expect(lab.analysis.stages[2]).toMatchObject({ provisional: true, target: 120.5, sigma: 3 });
    expect(lab.analysis.warnings).toEqual([expect.stringMatching(/^"C" has no target or sigma yet/)]);
    expect(verdictOf(lab.analysis, [])).toMatchObject({
      tone: 'caution',
      headline: expect.stringMatching(/provisionally: "C" awaits/),
    });
    lab.refresh(file('AAAABBBBCC'));
    expect(lab.analysis.stages[2]).toMatchObject({ target: 119.5, sigma: expect.closeTo(2 / 1.128379, 5) });
  });

  it('is never that entered for another lot, even outside the baseline', () => {
    const lab = staged('AAAABBBB', { target: [101, 111], estimateFrom: [[1, 8]] });
    lab.refresh(file('AAAABBBBC'));
    expect(targets(lab)).toEqual(['A 101', 'B 111', 'C 120.5']);
  });

  it('that was entered for all stages serves a new lot too', () => {
    const lab = staged('AAAA', { target: 101, sigma: 2 });
    lab.refresh(file('AAAAB'));
    expect(lab.analysis.stages[1]).toMatchObject({ target: 101, provisional: false });
  });

  it('that is estimated for every lot does not stop at a lot of one result', () => {
    const { stages, warnings } = staged('AAAAB', {}).analysis;
    expect(stages[1]).toMatchObject({ target: 110.5, sigma: stages[0].sigma });
    expect(warnings).toEqual([expect.stringMatching(/"B" are too few/)]);
  });

  it('can differ for a lot’s second stay, and follows that stay when its first rows go', () => {
    const lab = staged('AABBAAAA', { target: [101, 111, 102], sigma: 2 });
    lab.editor.deleteRows(4, 1);
    expect(targets(lab)).toEqual(['A 101', 'B 111', 'A 102']);
    lab.editor.deleteRows(4, 3);
    expect(targets(lab)).toEqual(['A 101', 'B 111']);
  });

  it('of a stage started by hand does not pass to the next lot when the stage goes', () => {
    const lab = staged(
      'AAAABBBB',
      { target: [101, 102, 111], sigma: 2 },
      { stageStarts: [{ row: 2, name: 'Serviced' }] },
    );
    lab.editor.deleteRows(0, 4);
    expect(targets(lab)).toEqual(['B 111']);
    lab.refresh(file('AAAABBBBAA'));
    expect(targets(lab)).toEqual(['B 111', 'A 102']);
  });

  it('is logged when it changes', () => {
    const lab = staged('AAAABBBB', BY_LOT);
    lab.type({ target: [101, 112] });
    lab.type({ sigma: [4] });
    expect(lab.log).toEqual([
      ['Target of B', '111', '112'],
      ['Sigma', 'estimated', '4'],
      ['Sigma of A', '2', 'estimated'],
      ['Sigma of B', '3', 'estimated'],
    ]);
  });

  it('is estimated from a selection in its own stage alone', () => {
    const lab = staged('AAAABBBB', { target: 101, sigma: 2 });
    lab.change({ settings: estimatedFrom(lab.dataset.table, lab.chart.settings, lab.analysis, [5, 6]) });
    expect(targets(lab)).toEqual(['A 101', 'B 109.5']);
  });
});

describe('a baseline that loses rows', () => {
  const baseline = () =>
    new Lab(file('AAAAAAAAAA'), {
      data: { label: 'Date' },
      estimation: { estimateFrom: [[1, 6]], exclude: [[2, 2]] },
    });

  it('is frozen at what it was, with where that came from', () => {
    const lab = baseline();
    const [{ target, sigma }] = lab.analysis.stages;
    const { cautions } = lab.refresh(file('AAAAAAAAAAA', 3), { gone: 'drop' });
    expect(cautions).toContainEqual(expect.stringMatching(/baseline of Chart .* frozen .*target 100\.1/));
    lab.reopen();
    expect(lab.analysis.stages[0]).toMatchObject({ target, sigma });
    expect(stageSummaries(lab.analysis)[0].targetOrigin).toBe(
      'Mean of 5 results, 1 Jan 2026 to 6 Jan 2026, excluding 1; frozen',
    );
    expect(lab.log).toContainEqual(['Target', 'estimated', expect.stringMatching(/^100\.1.*frozen/)]);
  });

  it('is left alone where only an excluded row or one outside it goes', () => {
    const lab = baseline();
    lab.editor.deleteRows(8, 1);
    lab.editor.deleteRows(1, 1);
    expect(lab.analysis.stages[0].targetOrigin).toMatchObject({ from: 'estimated', observations: 5 });
  });

  it('is frozen for the stages that borrowed from it too', () => {
    const lab = staged('AAAABBBB', { estimateFrom: [[1, 4]] });
    lab.editor.deleteRows(0, 4);
    expect(lab.analysis.stages).toMatchObject([
      { target: 100, targetOrigin: { from: 'frozen' }, provisional: false },
    ]);
  });

  it('of all the data is frozen only where the chart could not otherwise be drawn', () => {
    const lab = staged('AAAABBBB', {});
    expect(lab.editor.deleteRows(0, 1)).toEqual([]);
    const { sigma } = lab.analysis.stages[0];
    expect(lab.editor.deleteRows(0, 2)).toEqual([expect.stringMatching(/frozen/)]);
    expect(lab.analysis.stages).toMatchObject([
      { sigma },
      { targetOrigin: { from: 'estimated' }, provisional: false },
    ]);
  });

  it('can be frozen on request, after which new results change nothing', () => {
    const lab = new Lab(file('AAAA'));
    lab.change({ settings: withFrozen(lab.analysis, lab.chart.settings, new Set(lab.analysis.stages)) });
    lab.refresh(file('AAAABB'));
    expect(targets(lab)).toEqual(['All data 100']);
  });
});

describe('what hangs on a row', () => {
  it('stays through clearing and retyping its cell', () => {
    const lab = new Lab(['Result', '1.5', '2.5', '9.5', '1.5'], { estimation: { exclude: [[3, 3]] } });
    lab.editor.clear({ row: 2, rows: 1, column: 0, columns: 1 });
    lab.editor.write('Type', 2, 0, [['8.5']]);
    expect(lab.analysis.numbered.exclude).toEqual([[3, 3]]);
  });

  it('stays when a row is inserted above, as do unread cells', () => {
    const lab = new Lab([...file('AAAA'), `${day(5)},A,<0.5`]);
    lab.acknowledge(2);
    lab.restartAfter(3);
    lab.editor.insertRows(0, 1);
    lab.editor.write('Type', 0, 0, [['2025-12-31', 'A', '99']]);
    expect(lab.subgroupOf(lab.chart.acknowledgements[0].row)).toBe(3);
    expect(lab.chart.settings.restartAfterRows.map((row) => lab.subgroupOf(row))).toEqual([4]);
    expect(lab.cells().slice(4)).toEqual(['100', '<0.5']);
  });

  it('restarts the sums after the same result when a row is inserted above', () => {
    const lab = new Lab(file('AAAA'), { estimation: { target: 90, sigma: 1 } });
    lab.restartAfter(2);
    lab.editor.insertRows(0, 1);
    lab.editor.write('Type', 0, 0, [['2025-12-31', 'A', '99']]);
    expect([...lab.analysis.panels[0].upper]).toEqual([8.5, 18.5, 26.5, 10.5, 20]);
  });

  it('never passes to a new row, as identities are not used again', () => {
    const lab = new Lab(file('AAAA'));
    const deleted = lab.rowAt(4);
    lab.editor.deleteRows(3, 1);
    lab.reopen();
    lab.editor.write('Add', 3, 0, [[day(9), 'A', '99']]);
    expect(lab.subgroupOf(deleted)).toBe(0);
  });

  it('is logged when it goes, though another has the same words', () => {
    const lab = new Lab(file('AAAA'));
    lab.acknowledge(2);
    lab.acknowledge(3);
    lab.editor.deleteRows(1, 1);
    expect(lab.log.at(-1)).toEqual(['Acknowledgement removed with its row', 'Cause: Worn seal', '']);
  });

  it('names a stage after the subgroup where it starts now', () => {
    const lab = new Lab(file('AAAAAAAA'), { data: { stageStarts: [{ row: 5, name: null }] } });
    lab.editor.deleteRows(0, 2);
    expect(lab.analysis.stages[1].name).toBe('From subgroup 4');
  });
});

describe('the project in memory', () => {
  it('can be saved after an exclusion to the end is regrouped', () => {
    const lab = new Lab(file('AAAAAAAAAAAA'), {
      data: { size: 3 },
      estimation: { exclude: [[4, 100_000_000]] },
    });
    const { settings } = lab.chart;
    lab.change({
      settings: refitSettings(lab.dataset.table, settings, { ...settings.data, size: null }).settings,
    });
    lab.reopen();
    expect(lab.analysis.numbered.exclude).toEqual([[10, 100_000_000]]);
  });

  it('refuses a change that its file could not hold', () => {
    const lab = new Lab(file('AAAA'));
    expect(() => lab.session.updateChart({ label: 'Name' }, { ...lab.chart, name: 'x'.repeat(501) })).toThrow(
      /at most 500/,
    );
  });

  it('refuses a change made to a copy of a chart that has since changed', () => {
    const lab = new Lab(file('AAAA'));
    const version = lab.session.view().versions[lab.chart.id];
    lab.session.requireVersion(lab.chart.id, version);
    lab.note(1);
    expect(() => lab.session.requireVersion(lab.chart.id, version)).toThrow(/has just changed/);
  });
});

describe('a project of format 1', () => {
  const stored = (name) => JSON.parse(fs.readFileSync(`tests/fixtures/projects/${name}-1.driftline`, 'utf8'));
  const opened = (json) => parseProject(JSON.stringify(json), 'old.driftline');
  const stagesOf = ({ datasets, charts }, place = 0) =>
    analyse(datasets[0].table, charts[place].settings).stages;

  it('gives every lot of every chart the target and sigma that it had', () => {
    const old = stored('clinical');
    const project = opened(old);
    old.charts.forEach(({ settings: { estimation } }, place) => {
      expect(stagesOf(project, place).map(({ target }) => target)).toEqual(estimation.target);
      expect(stagesOf(project, place).map(({ sigma }) => sigma)).toEqual(estimation.sigma);
    });
  });

  it('that a new lot had left undrawn is drawn, with a warning', () => {
    const old = stored('clinical');
    old.datasets[0].table.columns[5].values.fill(99999, -24);
    const project = opened(old);
    expect(stagesOf(project).map(({ target, provisional }) => provisional || target)).toEqual([
      5.2,
      5.41,
      true,
    ]);
    expect(JSON.stringify(project.datasets[0])).toMatch(/targets of Glucose.* \(5\.2, 5\.41\) did not fit/);
  });

  it('keeps its baseline, its exclusions and its hand-made corrections, and opens past the limit that it broke', () => {
    const old = stored('factory');
    old.charts[0].settings.estimation.exclude.push([70, 100_000_040]);
    const {
      datasets: [{ table, asRead }],
      charts,
    } = opened(old);
    expect(analyse(table, charts[0].settings).numbered).toEqual({
      estimateFrom: [[1, 25]],
      exclude: [
        [10, 10],
        [70, 100_000_000],
      ],
    });
    expect(asRead.rowIds).toEqual(table.rowIds);
  });
});
