import { describe, expect, test } from 'vitest';
import { overviewOf } from '../../../electron/project/overview';
import { Session } from '../../../electron/project/session';
import { levelsProject } from '../engine/levels';
import { signed } from './tables';

const at = (day, time = '07:00') => `2026-03-${String(day).padStart(2, '0')}T${time}`;

/** Each result is its level, date, z and lot. */
function projectOf(results, settings = {}) {
  const column = (place) => results.map((result) => result[place] ?? 'A');
  const estimation = { standards: [{ stage: { value: 'A' }, target: 0, sigma: 1 }] };
  const cells = { Level: column(0), Date: column(1), x: column(2), Lot: column(3) };
  return levelsProject(cells, { estimation, ...settings, data: { stage: 'Lot', ...settings.data } });
}

function linesOf(project) {
  const session = new Session();
  session.replace(project);
  const levelOf = (chartId) => project.charts.find(({ id }) => id === chartId).settings.data.filters[0].value;
  return overviewOf(session).rows.map(({ chartId, need, reason }) => [levelOf(chartId), need, reason]);
}

test('rejected runs and signals come first, then lots with no target and charts with no recent result', () => {
  const daily = (name, values, lots = []) => values.map((z, day) => [name, at(day + 1), z, lots[day]]);
  const results = [
    ...daily('steady', [0.5, -0.5, 0.5, -0.5, 0.5]),
    ...daily('warned', [0.5, -0.5, 0.5, -0.5, 2.5]),
    ...daily('late', [0.5, -0.5, 0.5]),
    ...daily('new lot', [0.5, -0.5, 0.5, -0.5, 9], ['A', 'A', 'A', 'A', 'B']),
    ...daily('drifting', [2, 2, 0.9, 2, 2]),
    ...daily('rejected', [0.5, -0.5, 0.5, -0.5, 3.5]),
  ];
  const lines = linesOf(projectOf(results, { data: { level: null } }));
  expect(lines.map(([name, need]) => [name, need])).toEqual([
    ['rejected', 'rejected'],
    ['drifting', 'signalling'],
    ['new lot', 'no-target'],
    ['late', 'overdue'],
    ['warned', 'warning'],
    ['steady', 'nothing'],
  ]);
  expect(lines[3][2]).toBe('No result for 2 days');
});

test.each([
  [22, 'nothing'],
  [23, 'overdue'],
])('a weekly control last run on the 15th is, on day %i: %s', (today, need) => {
  const results = [...[1, 8, 15].map((day) => ['weekly', at(day), 0]), ['other', at(today), 0]];
  expect(linesOf(projectOf(results))).toContainEqual(['weekly', need, expect.any(String)]);
});

describe('a rejected run', () => {
  const rejected = [
    [1, at(1), 3.5],
    [2, at(1), 0],
  ];
  const rerun = (when) => [...rejected, [1, when, -0.5], [2, when, 0]];
  const needs = (project) => linesOf(project).map(([, need]) => need);
  function answered(project) {
    project.charts[0].acknowledgements = [
      { id: 'a', row: 0, answers: null, cause: 'Bubble', action: '', ...signed },
    ];
    return project;
  }

  test('holds every level, answered or not, until another is made', () => {
    expect(linesOf(answered(projectOf(rejected)))).toEqual([
      ['1', 'rejected', 'Fails 1-3s, acknowledged'],
      ['2', 'rejected', 'Fails 1-3s, acknowledged'],
    ]);
  });

  test('outlasts a good run of the same day until it is answered', () => {
    expect(needs(projectOf(rerun(at(1, '08:00'))))).toEqual(['rejected', 'rejected']);
    expect(needs(answered(projectOf(rerun(at(1, '08:00')))))).toEqual(['nothing', 'nothing']);
  });

  test('is only an open signal on a later day', () => {
    expect(needs(projectOf(rerun(at(2))))).toEqual(['open-signals', 'nothing']);
  });
});
