// No kind is named here: each is given data by its definition, so that a new one is tested by being listed.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { designWishSchema } from '@shared/ipc/design-channels';
import { allows, canStack, KINDS, kindsWhere, limitOf, modelOf, takes } from '@shared/kinds/kinds';
import { asKind, effective } from '@shared/kinds/schemes';
import { withKind } from '@shared/kinds/with-kind';
import { Refusal } from '@shared/refusal';
import { statusOf } from '@shared/results/status';
import { CHART_KINDS } from '@shared/schema/scheme';
import { verdictOf } from '@shared/wording/verdict';
import { range } from 'd3-array';
import { randomBinomial, randomLcg, randomNormal, randomPoisson } from 'd3-random';
import { afterAll, describe, expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { NUMERICS } from '../../../electron/engine/kinds/kinds';
import { ifInReach } from '../../../electron/engine/chains/effort';
import { tuned } from '../../../electron/engine/runlength/design';
import { designFor } from '../../../electron/engine/runlength/designer';
import { startingScheme } from '../../../electron/engine/runlength/starting-scheme';
import { runLengthSummary } from '../../../electron/engine/runlength/summary';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { withFrozen } from '../../../electron/project/freeze';
import { overviewOf } from '../../../electron/project/overview';
import { reviewChart } from '../../../electron/project/review/review-chart';
import { withScheme } from '../../../electron/project/scheme-settings';
import { Session } from '../../../electron/project/session';
import { lotRows } from '../../../electron/project/targets/lot-rows';
import { withVoidSubgroups } from '../../../electron/project/voiding';
import { exportChart } from '../../../electron/report/export-chart';
import { parseProject, serialiseProject } from '../../../electron/storage/project-format';
import { readScheme, schemeFile } from '../../../electron/storage/scheme-file';
import { marksOf, sceneOf, textsOf } from '../chart/charts';
import { settingsOf, tableOf } from '../engine/charts';
import { exact, scheme as schemeWith, simulated } from '../runlength/schemes';

const ROWS = 40;
const BASELINE = 30;
const NOT_A_NUMBER = /\bNaN\b|undefined|Infinity|\[object/;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const sizeFor = (kind) => (KINDS[kind].needs.size === 'several' ? 4 : 1);

/** In control through the baseline; after it, what the kind watches is much higher. */
function cellsFor(kind) {
  const { model, watches } = KINDS[kind];
  const source = randomLcg(3);
  const draw = (moved) => {
    if (model === 'events') return randomPoisson.source(source)(moved ? 40 : 6)();
    if (model === 'failures') return randomBinomial.source(source)(80, moved ? 0.5 : 0.1)();
    const [mean, sd] = !moved ? [100, 1] : watches === 'mean' ? [108, 1] : [100, 14];
    return randomNormal.source(source)(mean, sd)();
  };
  const column = () => range(ROWS).map((row) => draw(row >= BASELINE));
  return Object.fromEntries(range(sizeFor(kind)).map((place) => [`x${place}`, column()]));
}

function made(kind, cells = cellsFor(kind), data = {}) {
  const table = tableOf({ ...cells, Lot: range(ROWS).map((row) => (row < 15 ? 'A' : 'B')) });
  const roles = { values: Object.keys(cells), ...data };
  const plain = settingsOf({ data: roles, estimation: { estimateFrom: [[1, BASELINE]] } }, table);
  const settings = withKind(plain, kind);
  if (modelOf(kind).outOf) settings.data.outOf = KINDS[kind].model === 'failures' ? 80 : 1.5;
  if (KINDS[kind].aim) settings.scheme = startingScheme(table, settings, {});
  const dataset = newDataset('Results', table);
  const chart = newChart({ name: 'Assay', datasetId: dataset.id, settings });
  const project = withAdded(emptyProject(), [dataset], [chart]);
  return { table, dataset, settings, chart, project, analysis: analyse(table, settings) };
}

function expectSamePanel({ panels: [actual] }, { panels: [wanted] }) {
  const close = (value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 8));
  for (const [name, series] of Object.entries(wanted)) {
    if (ArrayBuffer.isView(series)) expect([...actual[name]], name).toEqual([...series].map(close));
  }
}

describe.each(CHART_KINDS)('%s', (kind) => {
  const definition = KINDS[kind];

  test('is drawn in its own shape, and signals upwards after the baseline', () => {
    const drawn = made(kind);
    const [panel] = drawn.analysis.panels;
    expect(panel).toHaveProperty({ sums: 'limit', mask: 'mask', limits: 'ucl' }[definition.shape]);
    expect(panel.signal.subarray(0, BASELINE).filter(Boolean).length).toBeLessThanOrEqual(1);
    expect(panel.signal.subarray(BASELINE)).toContain(1);
    expect(drawn.analysis.shifts.length > 0).toBe(allows(kind, 'shifts'));
    const scene = sceneOf(drawn);
    expect(textsOf(scene, 'title')[0]).toContain(definition.ofIndividuals?.name ?? definition.name);
    expect(marksOf(scene, 'upperSignalSymbol', 'symbols')).not.toEqual([]);
    expect(marksOf(scene, 'warningLimits', 'line').length > 0).toBe(allows(kind, 'warningLimits'));
    expect(scene.marks.map(({ text }) => text ?? '').join(' ')).not.toMatch(NOT_A_NUMBER);
  });

  test('is reported, checked, reviewed and listed', async () => {
    const { project, table, dataset, chart, analysis } = made(kind);
    for (const extension of ['html', 'svg', 'csv']) {
      const text = (await exportChart(extension, project, chart, analysis)).replace(/base64,[^)"]*/g, '');
      expect(text).toContain(extension === 'csv' ? 'upper' : 'Assay');
      expect(text.match(NOT_A_NUMBER), extension).toBeNull();
    }
    const page = await exportChart('html', project, chart, analysis);
    expect(page).toContain(`>${modelOf(kind).target.name}</th>`);
    expect(page.includes('>Sigma</th>')).toBe(!modelOf(kind).value);
    const { headline, details } = verdictOf(analysis, []);
    const { findings } = checksOf(table, chart.settings, analysis);
    expect([headline, ...details, ...findings.map(({ text }) => text)].join(' ')).not.toMatch(
      /NaN|undefined| –[ .,]/,
    );
    expect(reviewChart(chart, table, analysis, null).lots).toHaveLength(
      Number(allows(kind, 'levelStatistics')),
    );
    expect(lotRows(chart, dataset, analysis)[0].lacksTarget).toBe(modelOf(kind).given.length > 0);
    const session = new Session();
    session.replace(project);
    const [row] = overviewOf(session).rows;
    expect(row).toMatchObject({ chartId: chart.id, verdict: headline });
    expect(row.latest.value).toMatch(/^\d/);
    expect(JSON.stringify(row)).not.toMatch(NOT_A_NUMBER);
    expect(session.status(chart).problem).toBeNull();
  });

  test('is the same from a project, a scheme file and frozen estimates', async () => {
    const { project, table, settings, analysis } = made(kind);
    const reopened = parseProject(serialiseProject(project), 'a.driftline');
    expect(reopened.charts).toEqual(project.charts);
    expectSamePanel(analyse(reopened.datasets[0].table, reopened.charts[0].settings), analysis);

    const file = path.join(folder, `${kind}.json`);
    fs.writeFileSync(file, (await schemeFile(file, settings, analysis)).contents);
    const fresh = settingsOf({ data: { values: settings.data.values } }, table);
    expectSamePanel(analyse(table, withScheme(fresh, await readScheme(file, []))), analysis);

    const frozen = withFrozen(analysis, settings, new Set(analysis.stages));
    frozen.estimation.estimateFrom = fresh.estimation.estimateFrom;
    expectSamePanel(analyse(table, frozen), analysis);
  });

  test('takes a void subgroup as a gap, and starts afresh at a stage', () => {
    const { table, settings } = made(kind);
    const voided = analyse(
      table,
      withVoidSubgroups(
        table,
        settings,
        [
          [ROWS, ROWS],
          [5, 5],
        ],
        'Spilt',
      ),
    );
    const blanked = (values) => values.with(4, null).with(ROWS - 1, null);
    const cells = Object.entries(cellsFor(kind)).map(([name, values]) => [name, blanked(values)]);
    expectSamePanel(voided, analyse(tableOf({ ...Object.fromEntries(cells), row: range(ROWS) }), settings));
    expect(statusOf(voided).index).toBe(ROWS - 2);

    const { stages } = made(kind, cellsFor(kind), { stage: 'Lot' }).analysis;
    expect(stages.map(({ name, start }) => [name, start])).toEqual([
      ['A', 0],
      ['B', 15],
    ]);
    expect(stages[0].target).not.toBe(stages[1].target);
  });

  test('refuses what does not suit it, in words', async () => {
    const cells = cellsFor(kind);
    expect(() => made(kind, { ...cells, x0: cells.x0.with(2, 1e200) })).toThrow(/The cell A4 /);
    const { size } = definition.needs;
    const unsuited = size === 'one' ? { a: cells.x0, b: cells.x0.toReversed() } : { a: cells.x0 };
    if (size !== 'any') expect(() => made(kind, unsuited)).toThrow(/For this data, use the/);
    const { table, settings, analysis } = made(kind);
    for (const other of kindsWhere((each) => each !== kind && !canStack(kind, each)))
      expect(() => analyse(table, { ...settings, companions: [other] })).toThrow(Refusal);
    if (!allows(kind, 'sasTable'))
      await expect(schemeFile('a.csv', settings, analysis)).rejects.toThrow(/no column for/);
  });

  const usual = effective(asKind(schemeWith(), kind));
  const size = sizeFor(kind);
  const { runLengths } = NUMERICS[kind];

  if ('none' in runLengths) {
    test('says that it has no run length', () => {
      expect(runLengthSummary(usual, size)).toMatchObject({
        figures: null,
        facts: [],
        note: runLengths.none,
      });
      expect(() => simulated(usual, 0, { size })).toThrow(runLengths.none);
    });
    return;
  }

  test('is designed in the window for the false alarms that are asked for', () => {
    const { scheme, sentences, results } = designFor({
      ...designWishSchema.parse({ scheme: usual, size, arl0: 200 }),
      inUse: null,
    });
    expect(scheme.kind).toBe(kind);
    const { arl } = results[0].table[0];
    // The ARL of counts jumps.
    if (definition.watches === 'rate') expect(arl).toBeGreaterThanOrEqual(200);
    else expect(arl).toBeCloseTo(200, 0);
    expect(sentences.join(' ')).not.toMatch(NOT_A_NUMBER);
  });

  test.each(takes(kind, 'sides') ? [usual.sides, 'lower'] : ['both'])(
    'has exact run lengths that simulation bears out (%s)',
    (sides) => {
      const aimed = { ...usual, sides, detect: definition.aim?.usual({ ...usual, sides }) ?? null };
      const scheme = tuned(aimed, 25, size);
      expect(scheme[limitOf(kind).key]).not.toBe(usual[limitOf(kind).key]);
      const shift = runLengths.designShift(scheme, size);
      let compared = 0;
      for (const [at, steadyState] of [
        [0, false],
        [shift, false],
        [shift, true],
      ]) {
        const conditions = { size, shiftOf: definition.watches, steadyState };
        const formula = ifInReach(() => exact(scheme, at, conditions));
        if (!formula) continue;
        const runs = simulated(scheme, at, conditions, { runs: 4000 });
        const allowed = 4 * runs.standardError + (formula.method === 'exact' ? 0 : 0.03 * formula.arl);
        expect(Math.abs(runs.arl - formula.arl), `ARL at ${at}`).toBeLessThan(allowed);
        expect(runs.sdrl / formula.sdrl()).toBeCloseTo(1, 0.6);
        compared++;
      }
      expect(compared).toBeGreaterThan(0);
    },
  );
});
