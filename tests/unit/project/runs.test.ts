import { analyteGroups, analyteOf, levelGroups, loneGroup } from '@shared/schema/levels';
import { statusOf } from '@shared/results/status';
import { runDetails, runHeadline } from '@shared/wording/run-wording';
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { newChart } from '../../../electron/project/create';
import { withLevelColumns } from '../../../electron/project/level-settings';
import { enteredRows, runForm } from '../../../electron/project/run-entry';
import { runsFromRow, runsPage } from '../../../electron/project/run-views';
import { Session } from '../../../electron/project/session';
import { TableEditor } from '../../../electron/project/table-editor';
import { levelsProject, listRuns, projectRunList, runsOf, times } from '../engine/levels';

function sessionOf(project) {
  const session = new Session();
  session.replace(project);
  return session;
}

const rulesOf = (runs) => runs.map(({ rules }) => rules.join(' '));
/** The levels of each run, as "12". */
const shapes = (cells, data) =>
  projectRunList(levelsProject({ x: times(cells.Level.length, 0), ...cells }, { data })).map(({ points }) =>
    points.map(({ level }) => level + 1).join(''),
  );
const onDay = (day, time = '07:00') => `2026-03-0${day}T${time}`;

describe('levels form a run', () => {
  test('until the day changes or a level repeats', () => {
    const Date = [onDay(1), onDay(1), onDay(1, '15:00'), onDay(2), onDay(2, '08:00')];
    expect(shapes({ Level: [1, 2, 1, 2, 1], Date })).toEqual(['12', '1', '21']);
  });

  test('in time order, however the rows are sorted', () => {
    const Date = [onDay(1), onDay(2, '07:05'), onDay(1, '07:05'), onDay(2)];
    expect(shapes({ Level: [1, 1, 2, 2], Date })).toEqual(['12', '21']);
  });

  test('where only the first row of a day is dated', () => {
    expect(shapes({ Level: [1, 2, 2, 1, 2], Date: [onDay(1), null, onDay(2), onDay(3), null] })).toEqual([
      '12',
      '2',
      '12',
    ]);
  });

  test('by a run column, which may repeat a level, start again each day and pass midnight', () => {
    const data = { run: 'Run' };
    expect(shapes({ Level: [1, 1, 2, 2], Run: [7, 8, 7, 8] }, data)).toEqual(['12', '12']);
    expect(shapes({ Level: [1, 1, 2, 2], Run: [7, null, null, 8] }, data)).toEqual(['112', '2']);
    const daily = [onDay(1), onDay(1), onDay(2), onDay(2)];
    expect(shapes({ Level: [1, 2, 1, 2], Run: [1, 1, 1, 1], Date: daily }, data)).toEqual(['12', '12']);
    const late = [onDay(1, '23:59'), onDay(2, '00:01')];
    expect(shapes({ Level: [1, 2], Run: [5, 5], Date: late }, data)).toEqual(['12']);
  });

  test('without the results that are missing', () => {
    expect(shapes({ Level: [1, 2, 1], x: [null, 0, 0] })).toEqual(['21']);
  });
});

describe('history', () => {
  const cells = { Level: [1, 2, 1, 2], x: [1.1, 2.1, 1.1, 2.1] };
  const lastRules = (more, settings) =>
    rulesOf(projectRunList(levelsProject({ ...cells, ...more }, settings)))[1];

  test('is cleared by a new lot, for that level and across levels', () => {
    const data = { stage: 'Lot' };
    expect(lastRules({ Lot: ['A', 'A', 'A', 'A'] }, { data })).toBe('2-2s 4-1s 1-2s');
    expect(lastRules({ Lot: ['A', 'A', 'B', 'A'] }, { data })).toBe('2-2s 1-2s');
    expect(lastRules({ Lot: ['A', 'A', 'A', 'B'] }, { data })).toBe('1-2s');
  });

  test('is cleared by a restart by hand', () => {
    const project = levelsProject(cells);
    project.charts[0].settings.restartAfterRows = [0];
    expect(rulesOf(projectRunList(project))[1]).toBe('2-2s 1-2s');
  });
});

test('the usual rules agree with a plain reading of them on 2,000 random runs', () => {
  const normal = randomNormal.source(randomLcg(5))(0.5, 1.2);
  const runs = Array.from({ length: 2000 }, () => [normal(), normal(), normal()]);
  const allBeyond = (zs, count, zone) =>
    zs.length >= count && [1, -1].some((side) => zs.slice(-count).every((z) => side * z > zone));
  const expected = runs.map((run, at) => {
    const recent = runs.slice(Math.max(0, at - 10), at + 1);
    const ofLevels = run.map((_, level) => recent.map((each) => each[level]));
    const series = [recent.flat(), ...ofLevels];
    const [high, low] = [run.filter((z) => z > 2).length, run.filter((z) => z < -2).length];
    return [
      run.some((z) => Math.abs(z) > 3) && '1-3s',
      (high > 1 || low > 1 || ofLevels.some((zs) => allBeyond(zs, 2, 2))) && '2-2s',
      high > 0 && low > 0 && 'R-4s',
      series.some((zs) => allBeyond(zs, 4, 1)) && '4-1s',
      series.some((zs) => allBeyond(zs, 10, 0)) && '10x',
      high + low > 0 && '1-2s',
    ].filter(Boolean);
  });
  expect(new Set(expected.flat()).size).toBe(6);
  expect(runsOf(runs).map(({ rules }) => rules)).toEqual(expected);
});

describe('in a session', () => {
  const cells = { Level: [1, 2, 3], x: [2.1, 2.1, 0] };
  const states = (session) => session.project.charts.map(({ id }) => statusOf(session.analysis(id)).state);

  test('a failure across levels is a signal on each level that took part, and follows the others’ settings', () => {
    const session = sessionOf(levelsProject(cells));
    const [first, second] = session.project.charts;
    expect(states(session)).toEqual(['signalling', 'signalling', 'in-control']);
    const { revision } = session.status(first);
    const estimation = { ...second.settings.estimation, sigma: 2 };
    session.updateChart({ label: 'Sigma' }, { ...second, settings: { ...second.settings, estimation } });
    expect(states(session)).toEqual(['warning', 'in-control', 'in-control']);
    expect(session.status(first).revision).not.toBe(revision);
  });

  test('runs are not worked out again while their analyses stand', () => {
    const session = sessionOf(levelsProject(cells));
    const [chart] = session.project.charts;
    const [before] = session.runs();
    const analysis = session.analysis(chart.id);
    session.updateChart({ label: 'Rename' }, { ...chart, name: 'Low' });
    expect(session.runs()[0].verdicts).toBe(before.verdicts);
    expect(session.analysis(chart.id)).toBe(analysis);
  });

  test('a change of rules is made to every level, in one step', () => {
    const session = sessionOf(levelsProject(cells));
    const [chart] = session.project.charts;
    const runsTests = { ...chart.settings.runsTests, actions: { '2-2s': 'warn' } };
    session.updateChart({ label: 'Rules' }, { ...chart, settings: { ...chart.settings, runsTests } });
    expect(listRuns(session.runs()[0])[0].verdict).toBe('warn');
    session.undo();
    expect(states(session)).toEqual(['signalling', 'signalling', 'in-control']);
  });

  test('a second chart of one level does not count its results twice', () => {
    const project = levelsProject({ Level: [1, 2], x: [2.1, 0] });
    const session = sessionOf({ ...project, charts: [...project.charts, newChart(project.charts[0])] });
    expect(session.runs().map((analyte) => listRuns(analyte)[0].verdict)).toEqual(['warn', 'warn']);
  });

  test('a level that cannot be drawn is named, and the others are judged', () => {
    const project = levelsProject(cells);
    project.charts[2].settings.data.stage = 'No such column';
    const page = runsPage(sessionOf(project).runs()[0], null, 10);
    expect([page.missingLevels, page.latest.verdict]).toEqual([['Level 3'], 'reject']);
  });
});

describe('Add result', () => {
  const NOW = Date.UTC(2026, 2, 9, 7, 45, 30);
  const cells = {
    Level: [1, 2, 1, 2],
    Lot: ['A', 'B', 'C', 'B'],
    Instrument: times(4, 'Bench 2'),
    Operator: times(4, 'Day shift'),
    Run: [1, 1, 2, 2],
    x: [0, 0, 0, 0],
    Unit: times(4, 'mmol/L'),
    Date: [onDay(1), onDay(1), onDay(2), onDay(2)],
  };
  const project = levelsProject(cells, { data: { stage: 'Lot', run: 'Run' } });
  const { table, id } = project.datasets[0];
  const { data } = project.charts[0].settings;
  const [group] = levelGroups(project.charts);
  const form = runForm(table, group, NOW);
  const filled = (...results) => form.levels.map((level, at) => level.cells.with(5, results[at]));

  test('carries each level’s lot, instrument and unit forward, and nothing else', () => {
    expect(form.levels.map((level) => level.cells)).toEqual([
      ['1', 'C', 'Bench 2', '', '3', '', 'mmol/L', '2026-03-09 07:45'],
      ['2', 'B', 'Bench 2', '', '3', '', 'mmol/L', '2026-03-09 07:45'],
    ]);
    expect([form.levelColumns, form.sharedColumns]).toEqual([
      [5, 1],
      [2, 3, 4, 6, 7],
    ]);
    expect(runForm(table, loneGroup(project.charts[1]), NOW).levels[0].cells[1]).toBe('B');
  });

  test('gives the verdict of the new run', () => {
    const session = sessionOf(project);
    new TableEditor(session, id).write('Add a run', 4, 0, enteredRows(table, data, filled('2.5', '-2.5')));
    const headlines = runsFromRow(session.runsOf(group), 4).map((run) => runHeadline(run, true));
    expect(headlines).toEqual(['Run of 9 Mar 2026 07:45 rejected: R-4s, 1-2s.']);
  });

  test('says when a level is missing from the run, or has no target for its lot', () => {
    const standards = ['A', 'B', 'C'].map((value) => ({ stage: { value }, target: 0, sigma: 1 }));
    const session = sessionOf(levelsProject(cells, { data: { stage: 'Lot' }, estimation: { standards } }));
    const editor = new TableEditor(session, session.project.datasets[0].id);
    editor.write('Add a run', 4, 0, [filled('9')[0].with(1, 'D')]);
    const [run] = runsFromRow(session.runs()[0], 4);
    expect(runHeadline(run, true)).toBe('Run of 9 Mar 2026 07:45 provisionally accepted.');
    expect(runDetails(run).join(' ')).toContain('Level 2: no result. Level 1 has no target for D');
  });

  test('leaves out a level with no result, and refuses a run that cannot be placed', () => {
    expect(enteredRows(table, data, filled('', '1'))).toEqual([filled('', '1')[1]]);
    expect(() => enteredRows(table, data, filled('1', '2..5'))).toThrow('x: "2..5" is not a number.');
    expect(() => enteredRows(table, data, filled('', ' '))).toThrow(/at least one level/);
    expect(() => enteredRows(table, data, [filled('1')[0].with(7, 'today')])).toThrow(/^Date: /);
    expect(() => enteredRows(table, data, [filled('1')[0].with(4, '')])).toThrow(/^Run: /);
  });
});

test('charts that only look like levels are judged apart until the level column is set', () => {
  const project = levelsProject({ Level: [1, 2], x: [2.1, 2.1] }, { data: { level: null } });
  const [chart] = project.charts;
  const verdict = (charts) =>
    listRuns(sessionOf({ ...project, charts }).runsOf(analyteOf(charts, chart.id)))[0].verdict;
  expect([levelGroups(project.charts).length, analyteGroups(project.charts)[0].name]).toEqual([0, 'Glucose']);
  expect(verdict(project.charts)).toBe('warn');
  expect(verdict(withLevelColumns(project.charts, chart, { level: 'Level', run: null }))).toBe('reject');
  expect(() => withLevelColumns(project.charts, chart, { level: 'x', run: null })).toThrow(
    /not filtered by x/,
  );
});
