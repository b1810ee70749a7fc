import { group } from 'd3-array';
import type { Analysis } from '../results/analysis';
import { isVoid } from '../results/void-results';
import type { VoidMark } from '../schema/chart-settings';
import { listed } from '../phrases';

/** What was made void in one subgroup, for one reason. */
export interface VoidEntry extends Pick<VoidMark, 'row' | 'who' | 'when'> {
  /** −1 if its rows hold no charted result now. */
  index: number;
  markIds: string[];
  text: string;
}

export function voidEntries(analysis: Analysis, marks: VoidMark[]): VoidEntry[] {
  const resultsByMark = group(analysis.voidResults, ({ markId }) => markId);
  const indexOf = ({ id }: VoidMark): number => resultsByMark.get(id)?.[0].index ?? -1;
  const alike = group(marks, (mark) => `${indexOf(mark)} ${mark.when} ${mark.reason}`);
  return [...alike.values()].map((together) => {
    const [{ row, who, when, reason }] = together;
    const index = indexOf(together[0]);
    const values = together.flatMap(({ id }) => resultsByMark.get(id) ?? []).map(({ value }) => value);
    const name = index < 0 || isVoid(analysis, index) ? 'Void' : 'Void in part';
    const text = values.length > 0 ? `${name} (${listed(values)}): ${reason}` : `${name}: ${reason}`;
    return { index, markIds: together.map(({ id }) => id), text, row, who, when };
  });
}
