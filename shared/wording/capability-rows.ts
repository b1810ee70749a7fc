import { grouped } from '../phrases';
import type { Capability, CapabilityFigures } from '../results/checks';

export interface CapabilityRow extends CapabilityFigures {
  /** What the figures rest on: "Subgroups 1–30", "Lot B, all data". */
  basis: string;
}

function chosenText({ subgroups: { first, last, count } }: CapabilityFigures): string {
  const span = `subgroups ${first}–${last}`;
  return count === last - first + 1 ? span : `${grouped(count)} of ${span}`;
}

/** A row for each stage, and a second of all its data where the first leaves some out. */
export function capabilityRows(capability: Capability[]): CapabilityRow[] {
  return capability.flatMap((chosen) => {
    const row = (figures: CapabilityFigures, words: string): CapabilityRow => ({
      ...figures,
      basis: capability.length > 1 ? `${chosen.stage}, ${words}` : words[0].toUpperCase() + words.slice(1),
    });
    return chosen.allData
      ? [row(chosen, chosenText(chosen)), row(chosen.allData, 'all data')]
      : [row(chosen, 'all data')];
  });
}
