import { parseOrRefuse, Refusal } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import { hasResultsInPeriod, inPeriod, timesOf } from '@shared/results/period';
import { periodSchema, WHOLE_RECORD, type Period } from '@shared/schema/period';
import { emptyPeriodText } from '@shared/wording/period-names';
import type { Command } from 'commander';
import { z } from 'zod';

export interface PeriodOptions {
  from?: string;
  to?: string;
}

function dayOf(flag: string): (typed: string) => string {
  return (typed) => {
    if (z.iso.date().safeParse(typed).success) return typed;
    throw new Refusal(`${flag} must be a date, written as 2026-03-31, not "${typed}".`);
  };
}

export function addPeriodOptions(command: Command): Command {
  return command
    .optionsGroup('Period (numbers and sums stay those of the whole record):')
    .option('--from <date>', 'the first day to report, such as 2026-03-01', dayOf('--from'))
    .option('--to <date>', 'the last day to report', dayOf('--to'));
}

export function periodFrom({ from, to }: PeriodOptions): Period {
  if ((from ?? to) === undefined) return WHOLE_RECORD;
  return parseOrRefuse(periodSchema, { kind: 'dates', from: from ?? null, to: to ?? null });
}

const NEEDS_DATES = '--from and --to need dates. Name the column that has them with --label.';

/** The analysis for the days that the options name. Refused if there is nothing to report of them. */
export function reportedPart(analysis: Analysis, options: PeriodOptions): Analysis {
  const period = periodFrom(options);
  if (period.kind === 'all') return analysis;
  if (!timesOf(analysis.points)) throw new Refusal(NEEDS_DATES);
  const part = inPeriod(analysis, period);
  if (!hasResultsInPeriod(part)) throw new Refusal(emptyPeriodText(part));
  return part;
}
