import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@shared/refusal';
import { CHART_KINDS } from '@shared/schema/scheme';
import { analyse } from '../../../electron/engine/charts/analyse';
import { emptyProject, newChart, newDataset } from '../../../electron/project/create';
import {
  DamagedProject,
  FORMAT_VERSION,
  parseProject,
  serialiseProject,
} from '../../../electron/storage/project-format';
import { projectOf, signed } from './tables';

const words = fc.string({ unit: 'binary', maxLength: 12 });
// JSON has no negative zero, and no chart tells it from zero.
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const positive = fc.double({ min: 0.001, max: 100, noNaN: true });

function columns(rowCount) {
  const cells = (cell) => fc.array(cell, { minLength: rowCount, maxLength: rowCount });
  const numeric = (type, value) =>
    cells(fc.oneof(value, words, fc.constant(NaN))).map((list) => ({
      type,
      values: Float64Array.from(list, (cell) => (typeof cell === 'number' ? cell : NaN)),
      unread: new Map([...list.entries()].filter(([, cell]) => typeof cell === 'string')),
    }));
  const column = fc.oneof(
    numeric('number', finite),
    numeric('date', fc.integer({ min: -2e12, max: 4e12 })),
    cells(words).map((values) => ({ type: 'text', values })),
  );
  return fc.record({
    rowCount: fc.constant(rowCount),
    sourceRows: cells(fc.nat(4)).map((rows) => Uint32Array.from(rows)),
    columns: fc
      .array(fc.tuple(column, words), { minLength: 1, maxLength: 4 })
      .map((list) => list.map(([body, unit], place) => ({ ...body, name: `${place}: ${unit}`, unit }))),
  });
}

const charts = fc.record({
  name: words.map((name) => `Chart ${name}`),
  notes: fc.array(fc.record({ row: fc.nat(20), text: words }).map((note) => ({ ...note, ...signed }))),
  format: fc.record({ title: fc.record({ text: words }) }),
  settings: fc.record({
    data: fc.record({
      values: fc.array(words),
      stageStarts: fc.array(fc.record({ row: fc.nat(20), name: words })),
    }),
    estimation: fc.record({
      target: fc.option(finite),
      standards: fc.array(
        fc.record({
          stage: fc.oneof(fc.record({ value: words }), fc.record({ row: fc.nat(20) })),
          sigma: fc.option(positive),
        }),
      ),
    }),
    scheme: fc.record({ kind: fc.constantFrom(...CHART_KINDS), k: positive, h: positive }),
    dataUnits: fc.boolean(),
  }),
});

const projects = fc
  .array(fc.tuple(words, fc.nat(20).chain(columns), fc.array(charts, { maxLength: 2 })), { maxLength: 3 })
  .map((parts) => {
    const project = emptyProject();
    for (const [name, table, itsCharts] of parts) {
      const dataset = newDataset(name, table, {
        notes: [{ text: name, level: 'caution' }],
        readWarnings: [name],
      });
      project.datasets.push(dataset);
      project.charts.push(...itsCharts.map((chart) => newChart({ ...chart, datasetId: dataset.id })));
      project.log.push({ ...signed, subject: name, what: 'Imported', from: '', to: name });
    }
    return project;
  });

test('random projects come back from their file as they were', () => {
  fc.assert(
    fc.property(projects, (project) => {
      const bytes = Buffer.from(serialiseProject(project));
      expect(parseProject(bytes.toString(), 'a.driftline')).toEqual(project);
    }),
  );
});

describe('a file that is not whole', () => {
  const text = serialiseProject(projectOf({ Lot: ['a', 'b', 'c'], Result: [1.5, 2.5, 4] }));

  test('is refused wherever it is cut', () => {
    fc.assert(
      fc.property(fc.nat(text.length - 1), (length) => {
        expect(() => parseProject(text.slice(0, length), 'a.driftline')).toThrow(DamagedProject);
      }),
    );
  });

  test.each([
    ['a short column', '[1.5,2.5,4]', '[1.5,2.5]', 'differ in length'],
    ['text among numbers', '[1.5,2.5,4]', '[1.5,"2.5",4]', 'list of numbers'],
    ['a setting out of range', '"h":5', '"h":-5', 'h must be greater than 0'],
    ['a vast row count', '"rowCount":3', '"rowCount":4000000000', 'differ in length'],
    ['a lost table', '"datasetId":"', '"datasetId":"x', 'table that is not there'],
  ])('with %s is refused with the cause', (_, from, to, cause) => {
    expect(() => parseProject(text.replace(from, to), 'a.driftline')).toThrow(cause);
  });
});

test('a file from a newer version is refused by name, and not taken for damaged', () => {
  const newer = JSON.stringify({
    format: 'driftline-project',
    version: FORMAT_VERSION + 1,
    savedWith: '9.1.0',
  });
  const open = () => parseProject(newer, 'a.driftline');
  expect(open).toThrow(/a\.driftline was saved by a newer Driftline \(9\.1\.0/);
  expect(open).toThrow(Refusal);
  expect(open).not.toThrow(DamagedProject);
});

/** Writes back, by position, what format 1 held so. */
function asFormat1(settings, { charts, datasets }, place) {
  const { table } = datasets.find(({ id }) => id === charts[place].datasetId);
  const { stages, numbered } = analyse(table, charts[place].settings);
  for (const field of ['target', 'sigma']) {
    const own = stages.map(({ standard }) => standard?.[field] ?? null);
    const forAll = settings.estimation[field] === null ? [] : [settings.estimation[field]];
    settings.estimation[field] = own.some((value) => value !== null) ? own : forAll;
  }
  Object.assign(settings.estimation, numbered);
}

describe.each(Array.from({ length: FORMAT_VERSION }, (_, place) => place + 1))(
  'the saved project of format %i',
  (version) => {
    const read = () => fs.readFileSync(`tests/fixtures/projects/format-${version}.driftline`, 'utf8');

    test('opens with nothing lost', () => {
      const stored = JSON.parse(read());
      expect(stored.version).toBe(version);
      const project = parseProject(read(), 'fixture');
      const again = JSON.parse(serialiseProject(project));
      if (version === 1) again.charts.forEach((chart, place) => asFormat1(chart.settings, project, place));
      if (version === 1)
        for (const dataset of again.datasets) dataset.warnings = dataset.notes.map(({ text }) => text);
      expect(again).toMatchObject({ ...stored, version: FORMAT_VERSION, savedWith: expect.any(String) });
    });

    test('gives the chart that it gave', () => {
      const { charts, datasets } = parseProject(read(), 'fixture');
      const { shifts } = analyse(datasets[0].table, charts[0].settings);
      expect(shifts[0]).toEqual({
        side: 'upper',
        signalAt: 25,
        startedAt: 23,
        newMean: expect.closeTo(75.71, 9),
      });
    });
  },
);

test('a saved format 2 record of a folder, with targets, levels and a void result, opens whole', () => {
  const text = fs.readFileSync('tests/fixtures/projects/record-2.driftline', 'utf8');
  const project = parseProject(text, 'fixture');
  expect(JSON.parse(serialiseProject(project))).toMatchObject({
    ...JSON.parse(text),
    version: FORMAT_VERSION,
    savedWith: expect.any(String),
  });
  const { points, stages, voidResults, numbered } = analyse(
    project.datasets[0].table,
    project.charts[0].settings,
  );
  expect(points.count).toBe(12);
  expect(stages.map(({ name, target, sigma }) => [name, target, sigma])).toEqual([
    ['A17', 5.4, 0.16],
    ['B42', 5.8, 0.17],
  ]);
  expect(voidResults.map(({ index }) => index)).toEqual([2]);
  expect(numbered.exclude).toEqual([[5, 5]]);
});
