import type { Acknowledgement } from '../schema/project';
import type { Analysis } from './analysis';
import { isInPeriod } from './period';
import { rowIdOf } from './points';
import { byPoint, signalsOf, type Alarm, type Signal } from './signals';

/** A signal as an acknowledgement names it. */
export type NamedSignal = Pick<Acknowledgement, 'row' | 'answers'>;

/** A chart's acknowledgements, matched with its signals. */
export class Answers {
  private readonly byIndex: Map<number, Acknowledgement[]>;

  constructor(
    private readonly analysis: Analysis,
    acknowledgements: Acknowledgement[],
  ) {
    this.byIndex = byPoint(analysis, acknowledgements);
  }

  toAlarm({ index, repeats, key }: Alarm): Acknowledgement[] {
    const there = [index, ...repeats].flatMap((at) => this.byIndex.get(at) ?? []);
    return there.filter(({ answers }) => answers === null || answers.includes(key));
  }

  to({ alarms }: Signal): Acknowledgement[] {
    return [...new Set(alarms.flatMap((alarm) => this.toAlarm(alarm)))];
  }

  /** Those that still need an acknowledgement, which a warning never does. */
  openAmong(alarms: Alarm[]): Alarm[] {
    return alarms.filter((alarm) => !alarm.warningOnly && this.toAlarm(alarm).length === 0);
  }

  isOpen({ alarms }: Signal): boolean {
    return this.openAmong(alarms).length > 0;
  }

  openSignals(): Signal[] {
    return signalsOf(this.analysis).filter((signal) => this.isOpen(signal));
  }

  /** What is still open of a signal, or all of a warning. */
  toBeAnswered({ index, alarms, warningOnly }: Signal): NamedSignal {
    const answered = warningOnly ? alarms : this.openAmong(alarms);
    return { row: rowIdOf(this.analysis.points, index), answers: answered.map(({ key }) => key) };
  }

  /** Those that answer nothing now, because a change of data or settings has taken their signal away. */
  orphans(): Acknowledgement[] {
    const used = new Set(signalsOf(this.analysis).flatMap((signal) => this.to(signal)));
    const inPeriod = [...this.byIndex].flatMap(([index, all]) =>
      isInPeriod(this.analysis, index) ? all : [],
    );
    return inPeriod.filter((acknowledgement) => !used.has(acknowledgement));
  }
}
