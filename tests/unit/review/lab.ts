import { openBook } from '../../../electron/import/formats/open-book';
import { readTable } from '../../../electron/import/read-table';
import { readTargets } from '../../../electron/import/targets/read-targets';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { Session } from '../../../electron/project/session';
import { applyTargets, refreshTargets } from '../../../electron/project/targets/apply-targets';

export const tableFrom = (lines) => readTable(Buffer.from(lines.join('\n'))).table;

export const targetsFrom = (lines, options = {}) =>
  readTargets(openBook(Buffer.from([lines].flat().join('\n')), {}), options, '/lab/targets.csv');

/** A session with these charts of one table. Each is a name and its settings. */
export function labOf(lines, charts) {
  const dataset = newDataset('Results', tableFrom(lines));
  const made = Object.entries(charts).map(([name, settings]) =>
    newChart({ name, datasetId: dataset.id, settings }),
  );
  const session = new Session();
  session.replace(withAdded(emptyProject(), [dataset], made));
  const chart = (name) => session.project.charts.find((each) => each.name === name);
  return {
    session,
    chart,
    analysis: (name) => session.analysis(chart(name).id),
    values: (name) => session.analysis(chart(name).id).stages.map(({ target, sigma }) => [target, sigma]),
    take: (targets) =>
      session.edit({ label: 'Targets' }, (project) => applyTargets(project, targetsFrom(targets)).project),
    /** With `results`, the table of results has become those lines too. */
    retake(targets, results) {
      const [before] = session.project.datasets;
      const datasets = [{ ...before, table: results ? tableFrom(results) : before.table }];
      session.replace(refreshTargets({ ...session.project, datasets }, before, targetsFrom(targets)));
    },
  };
}

/** A result a day from 2026-01-30, each a lot and a value, charted as "QC". */
export function dailyLab(results, settings = {}) {
  const day = (place) => new Date(Date.UTC(2026, 0, 30 + place)).toISOString().slice(0, 10);
  const lines = [
    'Date,Lot,Result',
    ...results.map(([lot, value], place) => `${day(place)} 08:00,${lot},${value}`),
  ];
  return labOf(lines, { QC: { data: { values: ['Result'], label: 'Date', stage: 'Lot' }, ...settings } });
}

export const ofLot = (lot, values) => values.map((value) => [lot, value]);
export const days = (from, to) => ({ kind: 'dates', from, to });
