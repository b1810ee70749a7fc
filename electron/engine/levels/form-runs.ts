import type { Points } from '@shared/results/analysis';
import type { RunMembers } from '@shared/results/level-runs';
import { cellText, isBlankCell, MS_PER_DAY, type Column } from '@shared/table';

/** What runs are formed from, for one level. */
export interface TimedPoints {
  points: Points;
  /** Each point's time, NaN where it has none; null if the chart has no dates. */
  times: Float64Array | null;
}

interface Member {
  level: number;
  index: number;
  row: number;
  time: number;
}

/** An export often dates only the first row of a day, so an undated result takes the time of the one above. */
function carryTimesDown(members: Member[]): void {
  let time = members.find((member) => !Number.isNaN(member.time))?.time ?? NaN;
  for (const member of members) {
    if (Number.isNaN(member.time)) member.time = time;
    time = member.time;
  }
}

/** The points that have a result. Those of one time, or of none, stay in the order of their rows. */
function inOrderMeasured(levels: TimedPoints[]): Member[] {
  const members: Member[] = [];
  levels.forEach(({ points, times }, level) => {
    for (let index = 0; index < points.count; index++) {
      if (points.n[index] === 0) continue;
      members.push({ level, index, row: points.firstRow[index], time: times?.[index] ?? NaN });
    }
  });
  members.sort((a, b) => a.row - b.row);
  carryTimesDown(members);
  return members.sort((a, b) => a.time - b.time || 0);
}

const dayOf = ({ time }: Member): number => Math.floor(time / MS_PER_DAY);
const sameDay = (a: Member, b: Member): boolean => Number.isNaN(a.time) || dayOf(a) === dayOf(b);
const hasLevel = (run: Member[], { level }: Member): boolean => run.some((other) => other.level === level);

/** A new run begins when the day changes or a level repeats. */
function byDayAndLevel(members: Member[]): Member[][] {
  const runs: Member[][] = [];
  for (const member of members) {
    const open = runs.at(-1);
    if (open && sameDay(open[0], member) && !hasLevel(open, member)) open.push(member);
    else runs.push([member]);
  }
  return runs;
}

/** For each row, the nearest at or above it whose cell is filled, or −1. */
function filledRows(column: Column): Int32Array {
  const filled = new Int32Array(column.values.length);
  for (let row = 0; row < filled.length; row++) {
    filled[row] = isBlankCell(column, row) ? (filled[row - 1] ?? -1) : row;
  }
  return filled;
}

const filledRowsOf = new WeakMap<Column, Int32Array>();

/** Numbers may start again each day, so one from an earlier day counts only for a run that passes midnight. */
function byRunColumn(members: Member[], column: Column): Member[][] {
  const filled = filledRowsOf.get(column) ?? filledRows(column);
  filledRowsOf.set(column, filled);
  const firstNumbered = members.findIndex(({ row }) => filled[row] >= 0);
  if (firstNumbered < 0) return byDayAndLevel(members);
  const runs = byDayAndLevel(members.slice(0, firstNumbered));
  const latestNamed = new Map<string, Member[]>();
  for (const member of members.slice(firstNumbered)) {
    const name = filled[member.row] < 0 ? '' : cellText(column, filled[member.row]);
    const named = latestNamed.get(name);
    const passesMidnight = named && named === runs.at(-1) && !hasLevel(named, member);
    if (named && (passesMidnight || sameDay(named[named.length - 1], member))) {
      named.push(member);
      continue;
    }
    const run = [member];
    runs.push(run);
    latestNamed.set(name, run);
  }
  return runs;
}

export function formRuns(levels: TimedPoints[], runColumn: Column | null): RunMembers {
  const measured = inOrderMeasured(levels);
  const runs = runColumn ? byRunColumn(measured, runColumn) : byDayAndLevel(measured);
  const formed: RunMembers = {
    count: runs.length,
    start: new Int32Array(runs.length + 1),
    level: new Int32Array(measured.length),
    index: new Int32Array(measured.length),
    time: new Float64Array(measured.length),
  };
  let place = 0;
  runs.forEach((run, number) => {
    for (const { level, index, time } of run) {
      formed.level[place] = level;
      formed.index[place] = index;
      formed.time[place] = time;
      place++;
    }
    formed.start[number + 1] = place;
  });
  return formed;
}
