import { nameKey } from '../table';
import type { ChartSettings } from './chart-settings';
import { keyText, NO_VALUES, type StageKey, type Standard, type StageStandard } from './standards';

/** Where a stage begins. */
export interface StagePlace {
  /** Its value in the stage column; empty without one. */
  lot: string;
  /** The identity of the row where it was started by hand, or else of its first row. */
  startRow: number;
  byHand: boolean;
}

export interface StageWithStandard extends StagePlace {
  /** Stages with the same key share one standard. */
  key: StageKey;
  /** Null if it has never been given one. */
  standard: Standard | null;
}

const byKey = (standards: StageStandard[]): Map<string, Standard> =>
  new Map(standards.map(({ stage, ...standard }) => [keyText(stage), standard]));

/** What two cells must share to name the same analyte, level or lot: "a17" is "A17", and "007" is 7. */
export function looseKey(text: string): string {
  return nameKey(text).replace(/^0+(?=\d+$)/, '');
}

/** A table of targets lists a lot before the data shows how it is spelt there. */
function listedByLot(standards: StageStandard[]): Map<string, Standard> {
  const listed = new Map<string, Standard>();
  for (const { stage, ...standard } of standards) {
    if ('value' in stage && standard.targetOrigin.from === 'table')
      listed.set(looseKey(stage.value), standard);
  }
  return listed;
}

/** A lot keeps the standard that it last had, through stages started by hand and when it returns. */
export function findStandards<Place extends StagePlace>(
  places: Place[],
  standards: StageStandard[],
): (Place & StageWithStandard)[] {
  const stored = byKey(standards);
  const listed = listedByLot(standards);
  const inForce = new Map<string, Pick<StageWithStandard, 'key' | 'standard'>>();
  return places.map((place) => {
    const { lot, startRow, byHand } = place;
    const earlier = inForce.get(lot);
    const own = byHand ? stored.get(keyText({ row: startRow })) : undefined;
    const ofLot = earlier ?? {
      key: { value: lot },
      standard: stored.get(keyText({ value: lot })) ?? listed.get(looseKey(lot)) ?? null,
    };
    const hasOwnKey = own !== undefined || (byHand && earlier !== undefined);
    const found = hasOwnKey ? { key: { row: startRow }, standard: own ?? ofLot.standard } : ofLot;
    inForce.set(lot, found);
    return { ...place, ...found };
  });
}

const isSame = (a: Standard | null, b: Standard | null): boolean =>
  JSON.stringify(a && { ...NO_VALUES, ...a }) === JSON.stringify(b && { ...NO_VALUES, ...b });

/**
 * The settings with each stage given the standard that `standardOf` answers with; null leaves it without one.
 * Standards of lots that are not in the data are kept, for when they return.
 */
export function withStandards<Stage extends StageWithStandard>(
  settings: ChartSettings,
  stages: Stage[],
  standardOf: (stage: Stage, place: number) => Standard | null,
): ChartSettings {
  const stored = new Map(settings.estimation.standards.map((entry) => [keyText(entry.stage), entry]));
  const stageStarts = [...settings.data.stageStarts];
  const inForce = new Map<string, Standard | null>();
  const store = (stage: StageKey, standard: Standard | null): unknown =>
    standard ? stored.set(keyText(stage), { ...standard, stage }) : stored.delete(keyText(stage));
  for (const [place, stage] of stages.entries()) {
    const wanted = standardOf(stage, place);
    const earlier = inForce.get(stage.lot);
    const row = stage.startRow;
    if (earlier === undefined) store(stage.key, wanted);
    else if (isSame(wanted, earlier)) store({ row }, null);
    else {
      store({ row }, wanted ?? NO_VALUES);
      // A returning lot can differ from its earlier self only from a row of its own.
      if (!stage.byHand) stageStarts.push({ row, name: '' });
    }
    inForce.set(stage.lot, wanted);
  }
  return {
    ...settings,
    data: { ...settings.data, stageStarts },
    estimation: { ...settings.estimation, standards: [...stored.values()] },
  };
}

/** The settings with these values changed in the standard of one stage, and of any that shares it. */
export function withStandard(
  settings: ChartSettings,
  stages: StagePlace[],
  key: StageKey,
  changed: Partial<Standard>,
): ChartSettings {
  const current = findStandards(stages, settings.estimation.standards);
  return withStandards(settings, current, (stage) =>
    keyText(stage.key) === keyText(key) ? { ...NO_VALUES, ...stage.standard, ...changed } : stage.standard,
  );
}

export const STANDARD_FIELDS = ['target', 'sigma'] as const;
export type StandardField = (typeof STANDARD_FIELDS)[number];

/** A typed value as part of a standard. */
export function entered(field: StandardField, value: number | null): Partial<Standard> {
  return { [field]: value, [`${field}Origin`]: { from: 'entered' } };
}

/** The settings with one value, or one estimate each, in place of what the stages had for this field. */
export function withValueForAll(
  settings: ChartSettings,
  field: StandardField,
  value: number | null,
): ChartSettings {
  const cleared = settings.estimation.standards.map((entry) => ({ ...entry, ...entered(field, null) }));
  const areEmpty = cleared.every((entry) => isSame({ ...entry, stage: undefined } as Standard, NO_VALUES));
  return {
    ...settings,
    estimation: { ...settings.estimation, [field]: value, standards: areEmpty ? [] : cleared },
  };
}

/** The settings with the values that served all stages handed to each, so that each can have its own. */
export function withValuesByStage(settings: ChartSettings, stages: StagePlace[]): ChartSettings {
  const fields = STANDARD_FIELDS.filter((field) => settings.estimation[field] !== null);
  if (fields.length === 0) return settings;
  const handed = withStandards(
    settings,
    findStandards(stages, settings.estimation.standards),
    ({ standard }) => {
      const lacking = fields.filter((field) => (standard?.[field] ?? null) === null);
      const values = lacking.map((field) => entered(field, settings.estimation[field]));
      return Object.assign({ ...NO_VALUES, ...standard }, ...values);
    },
  );
  return { ...handed, estimation: { ...handed.estimation, target: null, sigma: null } };
}
