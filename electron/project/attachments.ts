import { acknowledgementText } from '@shared/results/signals';
import type { Chart } from '@shared/schema/project';

/** Something that the user hung on a row. */
export interface Attachment {
  /** Unique in its chart, and the same wherever it moves. */
  id: string;
  /** "Note". */
  kind: string;
  row: number;
  text: string;
}

/** All that is logged by its row, and whose loss with that row is announced. */
export function attachmentsOf({ notes, acknowledgements, settings }: Chart): Attachment[] {
  return [
    ...notes.map(({ id, row, text }) => ({ id, kind: 'Note', row, text })),
    ...acknowledgements.map((entry) => ({
      id: entry.id,
      kind: 'Acknowledgement',
      row: entry.row,
      text: acknowledgementText(entry),
    })),
    ...settings.data.voids.map(({ id, row, column, reason }) => ({
      id,
      kind: 'Void mark',
      row,
      text: settings.data.values.length > 1 ? `${column}: ${reason}` : reason,
    })),
    ...settings.restartAfterRows.map((row) => ({
      id: `restart ${row}`,
      kind: 'Restart',
      row,
      text: 'The sums restart',
    })),
  ];
}

/** `heirOf` gives a row itself if it is still there, else another row of its subgroup, else null. */
export function withHeirs(chart: Chart, heirOf: (row: number) => number | null): Chart {
  const passedOn = <Item extends { row: number }>(items: Item[]): Item[] =>
    items.flatMap((item) => {
      const row = heirOf(item.row);
      return row === null ? [] : { ...item, row };
    });
  const { settings } = chart;
  const { mask } = settings;
  return {
    ...chart,
    notes: passedOn(chart.notes),
    acknowledgements: passedOn(chart.acknowledgements),
    settings: {
      ...settings,
      // A blunder is that of its own row, and passes to no other.
      data: { ...settings.data, voids: settings.data.voids.filter(({ row }) => heirOf(row) === row) },
      mask: { ...mask, origin: mask.origin === null ? null : heirOf(mask.origin) },
      restartAfterRows: [...new Set(settings.restartAfterRows.map(heirOf))].filter((row) => row !== null),
    },
  };
}
