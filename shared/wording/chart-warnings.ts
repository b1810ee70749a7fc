import type { Analysis } from '../results/analysis';
import type { DataRoles } from '../schema/chart-settings';
import { withoutOptionNames } from '../schema/import-options';
import type { DatasetInfo } from '../schema/project';
import { caution, holdsForCharts, type ReadingNote } from '../schema/reading-note';
import { namedKeys } from '../schema/role-names';
import { nameKey } from '../table';

type Noted = Pick<DatasetInfo, 'notes'>;

/** All that is to be known of a chart's data: its own warnings, and how its table was read. */
export function chartNotes({ notes }: Noted, { warnings }: Analysis): ReadingNote[] {
  return [...warnings.map(caution), ...notes.filter(holdsForCharts)].map((note) => ({
    ...note,
    text: withoutOptionNames(note.text),
  }));
}

/** Those that may mean wrong or missing results on this chart, and that nobody has marked as read. */
export function unreadCautions(
  dataset: Noted & Pick<DatasetInfo, 'readWarnings'> & { columns: { name: string }[] },
  analysis: Analysis,
  roles: DataRoles,
): string[] {
  const unused = new Set(
    dataset.columns.map(({ name }) => nameKey(name)).filter((key) => !namedKeys(roles).has(key)),
  );
  return chartNotes(dataset, analysis)
    .filter(
      ({ level, column }) => level === 'caution' && (column === undefined || !unused.has(nameKey(column))),
    )
    .map(({ text }) => text)
    .filter((text) => !dataset.readWarnings.includes(text));
}
