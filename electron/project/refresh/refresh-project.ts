import type { RefreshPreview } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import type { Chart, Dataset, Project, Source } from '@shared/schema/project';
import type { Table } from '@shared/table';
import { analyse } from '../../engine/charts/analyse';
import type { Change } from '@shared/schema/project';
import { byId } from '../create';
import { withTable } from '../follow/with-table';
import type { Reading } from '../../import/read-table';
import { describeMerge } from './describe';
import { differenceOf, loggedChanges } from '../../table/merge/difference';
import { mergeTables } from '../../table/merge/merge';

export type LinkedDataset = Dataset & { source: Source };

export interface Refresh {
  project: Project;
  changes: Change[];
  preview: RefreshPreview;
}

function problemOf(table: Table, { settings }: Chart): string | null {
  try {
    analyse(table, settings);
    return null;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** The project as it would be with a new reading of a dataset's workbook, and what that would change. */
export function refreshProject(
  project: Project,
  dataset: LinkedDataset,
  { table: fresh, warnings, source }: Pick<Reading, 'table' | 'warnings'> & { source: Source },
  keepTyped: boolean,
): Refresh {
  const { asRead, ...rest } = dataset;
  const [before, base] = [dataset.table, asRead ?? dataset.table];
  const merge = mergeTables({ current: before, base, fresh }, keepTyped);
  const { table } = merge;
  const isAsRead =
    !asRead &&
    merge.rows.every((row) => row.fresh >= 0) &&
    merge.columns.every((match, at) => match.fresh?.name === table.columns[at].name);
  const { project: refreshed, consequences } = withTable(project, {
    ...rest,
    ...(!isAsRead && { asRead: fresh }),
    table,
    warnings,
    source,
  });
  const charts = project.charts.filter(({ datasetId }) => datasetId === dataset.id);
  const broken = charts.flatMap((chart) => {
    const problem = problemOf(table, byId(refreshed.charts, chart.id));
    return problem && !problemOf(before, chart) ? [`${chart.name} could no longer be drawn: ${problem}`] : [];
  });
  const difference = differenceOf(merge);
  const described = describeMerge(merge, difference, { before, base, keepTyped });
  const newWarnings = byId(refreshed.datasets, dataset.id).warnings.filter(
    (warning) => !dataset.warnings.includes(warning),
  );
  return {
    project: refreshed,
    changes: loggedChanges(merge, difference, before, source.fileName).map((change) => ({
      subject: dataset.name,
      ...change,
    })),
    preview: {
      ...described,
      fileName: source.fileName,
      cautions: [...broken, ...consequences, ...described.cautions],
      remarks: [...described.remarks, ...newWarnings],
    },
  };
}
