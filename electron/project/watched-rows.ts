import { unlessRefused } from '@shared/refusal';
import { positionOf } from '@shared/row-ids';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { STANDARD_FIELDS } from '@shared/schema/stage-standards';
import { keyText, type StageStandard } from '@shared/schema/standards';
import { rangesText } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { midSentence, originText } from '@shared/wording/stage-summary';
import { numberedChoices } from '../engine/charts/row-choices';
import { subgroupRows } from '../engine/charts/subgroup-rows';

/** One line of what the log watches in a chart. */
export interface Watched {
  what: string;
  /** It has changed if this has. Row and subgroup numbers in the text may shift while it stays the same. */
  value: unknown;
  text: () => string;
  /** The text where a chart lacks this line. */
  absent?: string;
}

const ALLOWANCES = [
  ['allowableError', 'Allowable error'],
  ['uncertainty', 'Uncertainty'],
] as const;

export const rowNumber = (table: Table, id: number): number => positionOf(table, id) + 1;

function standardLines(table: Table, standard: StageStandard): [string, Watched][] {
  const { stage } = standard;
  const where =
    'row' in stage ? ` from row ${rowNumber(table, stage.row)}` : stage.value && ` of ${stage.value}`;
  const allowances = ALLOWANCES.map(([field, name]): [string, Watched] => {
    const text = standard[field] === null ? '' : `${standard[field]}%`;
    return [`${field} ${keyText(stage)}`, { what: name + where, value: text, text: () => text }];
  });
  const values = STANDARD_FIELDS.map((field): [string, Watched] => {
    const [value, origin] = [standard[field], standard[`${field}Origin`]];
    const source = origin.from === 'entered' ? '' : ` (${midSentence(originText(origin))})`;
    const text = value === null ? 'estimated' : value + source;
    const what = (field === 'target' ? 'Target' : 'Sigma') + where;
    return [`${field} ${keyText(stage)}`, { what, value: text, text: () => text, absent: 'estimated' }];
  });
  return [...values, ...allowances];
}

/** The settings that name rows or stages, by a key that stays the same wherever those rows move. */
export function settingsByRow(table: Table, { data, estimation }: ChartSettings): [string, Watched][] {
  const numbers = (key: 'estimateFrom' | 'exclude'): string =>
    rangesText(unlessRefused(() => numberedChoices(table, subgroupRows(table, data), estimation)[key]) ?? []);
  const starts = (): string =>
    data.stageStarts
      .map(({ row, name }) => `${name ?? ''} at row ${rowNumber(table, row)}`.trim())
      .join(', ');
  return [
    ['starts', { what: 'Stage starts', value: data.stageStarts, text: starts }],
    ...estimation.standards.flatMap((standard) => standardLines(table, standard)),
    [
      'baseline',
      {
        what: 'Estimated from',
        value: estimation.estimateFrom,
        text: () => numbers('estimateFrom') || 'all',
      },
    ],
    ['exclusions', { what: 'Exclusions', value: estimation.exclude, text: () => numbers('exclude') }],
  ];
}
