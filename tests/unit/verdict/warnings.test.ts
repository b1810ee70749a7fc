import fs from 'node:fs';
import path from 'node:path';
import { caution, remark } from '@shared/schema/reading-note';
import { chartNotes, unreadCautions } from '@shared/wording/chart-warnings';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../electron/import/read-table';
import { emptyProject, newDataset, withAdded } from '../../../electron/project/create';
import { guessPlan, tryPlan } from '../../../electron/project/import-plan';
import { markRead } from '../../../electron/project/mark-read';
import { Session } from '../../../electron/project/session';
import { TableEditor } from '../../../electron/project/table-editor';
import { parseProject, serialiseProject } from '../../../electron/storage/project-format';
import { projectOf } from '../project/tables';

function opened(project) {
  const session = new Session();
  session.replace(project);
  return session;
}

/** What the amber bar of each chart holds. */
const bars = (session) =>
  session.project.charts.map(({ id, settings }) =>
    unreadCautions(session.view().datasets[0], session.analysis(id), settings.data),
  );

function imported(lines, plan = {}) {
  const { table, notes } = readTable(Buffer.from(lines.join('\n')));
  const dataset = newDataset('Results', table, { notes });
  const { charts, isInOrder } = tryPlan(emptyProject(), dataset, { ...guessPlan(table), ...plan });
  return { session: opened(withAdded(emptyProject(), [dataset], charts)), dataset, isInOrder };
}

describe('the order of the rows', () => {
  const rows = (analyte, days) =>
    days.map((day, at) => `2026-03-0${day},${analyte},${[5.1, 4.8, 5.3, 4.9][at]}`);
  const byAnalyte = (days) =>
    imported(['Date,Analyte,Result', ...rows('Urea', [1, 2, 3, 4]), ...rows('Glucose', days)], {
      splitBy: ['Analyte'],
    });

  test('is not spoken of where each chart’s own are in order', () => {
    const { session, dataset, isInOrder } = byAnalyte([1, 2, 3, 4]);
    expect(dataset.notes).toMatchObject([{ topic: 'order' }]);
    expect(isInOrder).toBe(true);
    expect(chartNotes(dataset, session.analysis(session.project.charts[0].id))).toEqual([]);
  });

  test('is warned of on the chart that goes back in time, until it is sorted', () => {
    const { session, dataset, isInOrder } = byAnalyte([1, 3, 2, 4]);
    expect(isInOrder).toBe(false);
    expect(bars(session)).toEqual([
      [],
      [expect.stringMatching(/back in time at subgroup 3\. .* sort by date\.$/)],
    ]);
    new TableEditor(session, dataset.id).sort(0, 'rising');
    expect(bars(session)).toEqual([[], []]);
  });

  test('is called newest first where it is', () => {
    expect(bars(byAnalyte([4, 3, 3, 1]).session)[1]).toEqual([expect.stringContaining('newest first')]);
  });
});

describe('the amber bar', () => {
  function noted(...notes) {
    const project = projectOf({ Result: [1, 3, 2], Other: [1, 2, 3] });
    return opened({ ...project, datasets: [{ ...project.datasets[0], notes }] });
  }

  test('holds no remark, and no caution about a column that the chart does not use', () => {
    const about = (column) => ({ ...caution(`About ${column}.`), column });
    const session = noted(remark('Harmless.'), about('Other'), about('Result'), about('Renamed'));
    expect(bars(session)).toEqual([['About Result.', 'About Renamed.']]);
  });

  test('loses what is marked as read, which is logged, saved and can be undone', () => {
    const session = noted(caution('Row 7 is hidden.'), caution('The file is cut short.'));
    markRead(session, session.project.datasets[0].id, ['Row 7 is hidden.']);
    expect(session.project.log).toMatchObject([{ what: 'Warning marked as read', to: 'Row 7 is hidden.' }]);
    const reopened = opened(parseProject(serialiseProject(session.project), 'saved'));
    expect(bars(reopened)).toEqual([['The file is cut short.']]);
    session.undo();
    expect(bars(session)[0]).toHaveLength(2);
  });

  test('is gone from every chart of a released project, whose remark is kept', () => {
    const file = path.resolve(import.meta.dirname, '../../fixtures/projects/clinical-1.driftline');
    const session = opened(parseProject(fs.readFileSync(file, 'utf8'), 'clinical'));
    const { datasets, charts } = session.project;
    expect(bars(session)).toEqual(Array(24).fill([]));
    expect(chartNotes(datasets[0], session.analysis(charts[0].id))).toEqual([
      remark('The times in "Time" were added to the dates in "Date".'),
    ]);
  });

  test('keeps any other warning of a released project', () => {
    const file = path.resolve(import.meta.dirname, '../../fixtures/projects/format-1.driftline');
    const text = fs.readFileSync(file, 'utf8').replace('"warnings":[]', '"warnings":["B7 is not a number."]');
    expect(parseProject(text, 'old').datasets[0].notes).toContainEqual(caution('B7 is not a number.'));
  });
});
