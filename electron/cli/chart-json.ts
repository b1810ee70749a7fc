import { WARNING_SIGMAS } from '@shared/kinds/definition';
import { allows, plotsLevel } from '@shared/kinds/kinds';
import { writtenScheme } from '@shared/kinds/schemes';
import {
  EXCLUDED,
  type Analysis,
  type Mask,
  type Panel,
  type RunsResult,
  type Stage,
} from '@shared/results/analysis';
import { inOwnUnits, ownStandard } from '@shared/results/own-units';
import { indicesInPeriod, isInPeriod, stagesInPeriod } from '@shared/results/period';
import { indexOfRowId, indexOfSubgroup, pointLabel } from '@shared/results/points';
import type { StartUpComparison, StartUpPanel } from '@shared/results/start-up';
import { isVoid, recordedMean } from '@shared/results/void-results';
import type { Chart, Note } from '@shared/schema/project';
import { changesInPeriod } from '@shared/wording/changes';
import { firstSignal } from '@shared/wording/start-up-panels';
import type { Extras } from './chart-extras';
import { statusJson } from './status-json';

/** By the bits of a panel's `signal`. */
const SIGNALS = [null, 'upper', 'lower', 'both'];

function panelPoint(panel: Panel, index: number): object {
  const signal = SIGNALS[panel.signal[index]];
  if ('mask' in panel) return { signal, cusum: panel.cusum[index] };
  if ('limit' in panel) {
    return {
      signal,
      upper: panel.upper?.[index] ?? null,
      lower: panel.lower?.[index] ?? null,
      limit: panel.limit[index],
    };
  }
  return {
    signal,
    value: panel.value[index],
    centre: panel.centre[index],
    lcl: panel.lcl[index],
    ucl: panel.ucl[index],
    uwl: allows(panel.kind, 'warningLimits')
      ? panel.centre[index] + WARNING_SIGMAS * panel.spread[index]
      : undefined,
  };
}

/** Only with a transform. */
function ownPoint(analysis: Analysis, panel: Panel, index: number): object | undefined {
  if (!analysis.transform) return undefined;
  const own = (values: Float64Array): number => inOwnUnits(analysis, values[index]);
  const mean = inOwnUnits(analysis, recordedMean(analysis, index));
  if (!('value' in panel) || !plotsLevel(panel.kind)) return { mean };
  return {
    mean,
    value: own(panel.value),
    centre: own(panel.centre),
    lcl: own(panel.lcl),
    ucl: own(panel.ucl),
  };
}

function failedRules({ rules, failed }: RunsResult, index: number): string[] {
  return rules.filter((_, rule) => failed[index] & (1 << rule)).map(({ label }) => label);
}

/** With `hasRules`, `runs` is there even where the rules were left out, as programs expect it. */
function pointJson(analysis: Analysis, index: number, hasRules: boolean): object {
  const { points, panels, runs } = analysis;
  return {
    subgroup: points.subgroup[index],
    label: pointLabel(points, index),
    n: points.n[index],
    mean: recordedMean(analysis, index),
    ...Object.fromEntries(analysis.beside?.map(({ key, values }) => [key, values[index]]) ?? []),
    ...panelPoint(panels[0], index),
    inOwnUnits: ownPoint(analysis, panels[0], index),
    excluded: points.flags[index] & EXCLUDED ? true : undefined,
    void: isVoid(analysis, index) || undefined,
    runs: runs ? failedRules(runs, index) : hasRules ? [] : undefined,
  };
}

function stageJson(analysis: Analysis, stage: Stage): object {
  const { points, panels, transform } = analysis;
  const { name, target, sigma, targetOrigin, sigmaOrigin, size } = stage;
  const scheme = writtenScheme({ scheme: stage.scheme, companions: panels.map(({ kind }) => kind) });
  const own = transform && { inOwnUnits: ownStandard(analysis, stage) };
  const [first, last] = [points.subgroup[stage.start], points.subgroup[stage.end - 1]];
  return { name, target, sigma, first, last, size, targetOrigin, sigmaOrigin, scheme, ...own };
}

/** The first stage's starting sum is subgroup 0, even where a nominal size leaves subgroup 1 out. */
function maskJson({ points }: Analysis, mask: Mask): Mask {
  return {
    ...mask,
    crossings: mask.crossings.map((subgroup) => (subgroup < points.subgroup[0] ? 0 : subgroup)),
  };
}

function changesJson(analysis: Analysis): object[] {
  return changesInPeriod(analysis).map(({ before, after }) => ({
    at: analysis.points.subgroup[after.start],
    before: inOwnUnits(analysis, before.mean),
    after: inOwnUnits(analysis, after.mean),
  }));
}

function notesJson(analysis: Analysis, notes: Note[]): object[] {
  return notes
    .map(({ row, text }) => ({ index: indexOfRowId(analysis.points, row), text }))
    .filter(({ index }) => index >= 0 && isInPeriod(analysis, index))
    .sort((a, b) => a.index - b.index)
    .map(({ index, text }) => ({ subgroup: analysis.points.subgroup[index], text }));
}

function startUpJson({ arl0, panels }: StartUpComparison): object {
  const panelJson = (panel: StartUpPanel): object =>
    'problem' in panel ? panel : { limits: panel.limits, h: panel.scheme.h, firstSignal: firstSignal(panel) };
  return { arl0, panels: panels.map(panelJson) };
}

/** In pieces, because a chart of millions of points is more than one string can hold. Gaps (NaN) become null. */
export function* chartJson(
  analysis: Analysis,
  { notes, settings }: Chart,
  extras: Extras,
  warnings: string[],
): Generator<string> {
  const { variable, unit, points, panels } = analysis;
  const indices = indicesInPeriod(analysis);
  const shifts = analysis.shifts.filter(({ signalAt }) =>
    isInPeriod(analysis, indexOfSubgroup(points, signalAt)),
  );
  const [main, ...companions] = panels;
  function* pointsJson(itemAt: (index: number) => object): Generator<string> {
    const piece = 10_000;
    for (let start = 0; start < indices.length; start += piece) {
      const items = Array.from(indices.subarray(start, start + piece), itemAt);
      yield (start === 0 ? '"points":[' : ',') + JSON.stringify(items).slice(1, -1);
    }
    yield ']';
  }
  const head = {
    chart: main.kind,
    variable,
    unit,
    transform: analysis.transform,
    status: statusJson(analysis),
    stages: stagesInPeriod(analysis).map((stage) => stageJson(analysis, stage)),
  };
  yield `${JSON.stringify(head).slice(0, -1)},`;
  yield* pointsJson((index) => pointJson(analysis, index, settings.runsTests.set !== 'none'));
  for (const [place, panel] of companions.entries()) {
    yield `${place === 0 ? ',"companions":[' : ','}{"chart":"${panel.kind}",`;
    yield* pointsJson((index) => ({
      subgroup: points.subgroup[index],
      ...panelPoint(panel, index),
      inOwnUnits: ownPoint(analysis, panel, index),
    }));
    yield place === companions.length - 1 ? '}]' : '}';
  }
  const mask = 'mask' in main ? maskJson(analysis, main.mask) : undefined;
  const tail = {
    shifts: shifts.map((shift) => ({ ...shift, newMean: inOwnUnits(analysis, shift.newMean) })),
    mask,
    notes: notesJson(analysis, notes),
    changes: analysis.changePoints ? changesJson(analysis) : undefined,
    checks: extras.findings,
    capability: extras.capability,
    startUp: extras.startUp && startUpJson(extras.startUp),
    warnings,
  };
  yield `,${JSON.stringify(tail).slice(1)}\n`;
}
