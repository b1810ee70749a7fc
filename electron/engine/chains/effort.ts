import { Refusal } from '@shared/refusal';

/** The formulas cannot answer this, though a simulation may. */
export class OutOfReach extends Refusal {}

/** Allowances, in multiplications, not in time: every PC must give the same answer. */
export const A_MOMENT = 3e7;
export const SECONDS = 2e9;

/** Keeps a calculation from running on and on. */
export class Effort {
  constructor(private left = SECONDS) {}

  spend(multiplications: number): void {
    this.left -= multiplications;
    if (this.left >= 0) return;
    throw new OutOfReach(
      'This scheme takes too long to settle for its run lengths to be worked out by formula. Simulate it instead.',
    );
  }
}

/** The answer, or null if it is out of reach. */
export function ifInReach<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}
