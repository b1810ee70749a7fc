import { z } from 'zod';
import { idSchema, numberField } from '../schema/fields';
import { stageKeySchema, type StageKey } from '../schema/standards';
import { LOT_FIELDS, type LotValues } from '../schema/targets';
import { answers } from './channel';

const MOST_EDITS = 100_000;
const LONGEST_PASTE = 2_000_000;

export const GRID_FIELDS = [...LOT_FIELDS, 'cv'] as const;
export type GridField = (typeof GRID_FIELDS)[number];

/** A new lot's own mean, with the CV of the lot before it. */
export interface LotOffer {
  target: number;
  sigma: number;
  cv: number;
  previousLot: string;
}

/** A chart's lot in the grid of targets. Its values are those that were given; null is estimated or absent. */
export interface LotRow extends LotValues {
  chartId: string;
  chartName: string;
  unit: string | null;
  key: StageKey;
  lot: string;
  results: number;
  /** What it is charted with; null if it has no results yet, or the chart cannot be drawn. */
  inUse: { target: number; sigma: number } | null;
  origin: string;
  lacksTarget: boolean;
  offer: LotOffer | null;
}

export interface TargetsView {
  rows: LotRow[];
  /** The tables of targets that are refreshed with the results. */
  linked: string[];
}

const lot = z.object({ chartId: idSchema, key: stageKeySchema });
const lotEdit = lot.extend({ field: z.enum(GRID_FIELDS), value: numberField('A value').nullable() });
export type LotEdit = z.infer<typeof lotEdit>;
export type LotName = z.infer<typeof lot>;

/** Those that answer with a string say what they did. */
export const targetChannels = {
  'targets:view': answers<TargetsView>().to(z.undefined()),
  'targets:set': answers<void>().to(z.object({ edits: z.array(lotEdit).max(MOST_EDITS) })),
  'targets:take-offers': answers<void>().to(z.object({ lots: z.array(lot).max(MOST_EDITS) })),
  /** Cells with their headings. */
  'targets:paste': answers<string>().to(
    z.object({
      text: z.string().max(LONGEST_PASTE, 'That is too much to paste. Read it from a file instead.'),
    }),
  ),
  /** Lets the user choose a file; null if they cancelled. */
  'targets:read-file': answers<string | null>().to(z.undefined()),
  'targets:read-again': answers<string>().to(z.undefined()),
  'targets:unlink': answers<void>().to(z.undefined()),
};
