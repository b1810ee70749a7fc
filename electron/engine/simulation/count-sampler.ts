import { bisectRight } from 'd3-array';
import type { Process } from '../chains/process';
import { chancesBefore, type CountTable } from '../numerics/count-table';
import type { Random } from './random';

/** Draws one count after another, by inverting their distribution. `z` is the count. */
export class CountSampler {
  z = 0;
  readonly results = new Float64Array();
  readonly lowest = NaN;
  readonly highest = NaN;
  readonly sd = NaN;
  draws = 0;
  private readonly tables = new Map<Process, { lowest: number; before: Float64Array }>();

  constructor(
    private readonly tableUnder: (process: Process) => CountTable,
    private readonly random: Random,
  ) {}

  begin(): void {}

  next(process: Process): void {
    let table = this.tables.get(process);
    if (!table) {
      const made = this.tableUnder(process);
      table = { lowest: made.lowest, before: chancesBefore(made) };
      this.tables.set(process, table);
    }
    this.draws++;
    this.z = table.lowest + bisectRight(table.before, this.random.uniform()) - 1;
  }
}
