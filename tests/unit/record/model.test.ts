import { EXCLUDED } from '@shared/results/analysis';
import { ownLabel, stageOf } from '@shared/results/points';
import { withStandard } from '@shared/schema/stage-standards';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { day, Lab } from './lab';

// The model is a plain list in which each result carries what the user hung on it. Its date tells it from the others.
// `read` is its value when the workbook was last read, and `held` whether the workbook then had it.

const VALUES = ['9.5', '10.5', '11.5'];
const value = fc.constantFrom(...VALUES);
const place = fc.nat(200);
const byDate = (a, b) => a.date.localeCompare(b.date);
const linesOf = (workbook) => [
  'Date,Lot,Result',
  ...workbook.map((row) => `${row.date},${row.lot},${row.value}`),
];
const isInTimeOrder = (results) =>
  results.every((result, at) => at === 0 || result.date > results[at - 1].date);
const remarksOn = ({ note, cause }) => [note, cause].filter(Boolean);

function start() {
  const workbook = Array.from({ length: 12 }, (_, at) => ({
    date: day(2 * at + 2),
    lot: at < 6 ? 'L0' : 'L1',
    value: VALUES[(at * at) % 3],
  }));
  const estimation = { target: [100, 200], sigma: [2] };
  const real = new Lab(linesOf(workbook), { data: { label: 'Date', stage: 'Lot' }, estimation });
  const results = workbook.map((row) => ({ ...row, read: row.value, held: true }));
  const now = { results, deleted: [], targets: { L0: 100, L1: 200 } };
  return { real, model: { now, past: [], future: [], workbook, days: 12, lots: 1, typed: 0, words: 0 } };
}

function observed(lab) {
  const { analysis, chart } = lab;
  const on = (items, index) => items.find(({ row }) => lab.subgroupOf(row) === index + 1);
  return Array.from({ length: analysis.points.count }, (_, index) => {
    const stage = stageOf(analysis, index);
    return {
      date: ownLabel(analysis.points, index),
      value: String(analysis.points.mean[index]),
      lot: stage.name,
      target: stage.targetOrigin.from === 'entered' ? stage.target : undefined,
      note: on(chart.notes, index)?.text,
      cause: on(chart.acknowledgements, index)?.cause,
      restart: chart.settings.restartAfterRows.some((row) => lab.subgroupOf(row) === index + 1),
      excluded: (analysis.points.flags[index] & EXCLUDED) !== 0,
    };
  });
}

function expectAgreement({ now }, lab) {
  const expected = now.results.map(({ date, value, lot, note, cause, restart = false, excluded = false }) => {
    return { date, value, lot, target: now.targets[lot], note, cause, restart, excluded };
  });
  expect(observed(lab)).toEqual(expected);
  expect(lab.chart.notes.length + lab.chart.acknowledgements.length).toBe(
    now.results.flatMap(remarksOn).length,
  );
}

function expectAnnounced(lost, sentences, lab) {
  for (const text of lost.flatMap(remarksOn)) {
    expect(sentences).toContainEqual(expect.stringContaining(text));
    expect(lab.log).toContainEqual([
      expect.stringMatching(/removed with its row/),
      expect.stringContaining(text),
      '',
    ]);
  }
  if (lost.some(({ excluded }) => excluded))
    expect(sentences).toContainEqual(expect.stringMatching(/excluded row/));
}

const command = (name, act, check = () => true) => ({
  check,
  toString: () => name,
  run(model, lab) {
    act(model, lab);
    expectAgreement(model, lab);
  },
});

/** A step that undo can take back, if it changes anything. */
const step = (name, act, check) =>
  command(
    name,
    (model, lab) => {
      const [before, project] = [structuredClone(model.now), lab.session.project];
      act(model, lab);
      if (lab.session.project === project) return;
      model.past.push(before);
      model.future = [];
    },
    check,
  );

const onResult = (name, act, check) =>
  fc.tuple(place, value).map(([wanted, typed]) =>
    step(
      `${name} ${wanted} ${typed}`,
      (model, lab) => {
        const at = wanted % model.now.results.length;
        act({ model, lab, at, typed, result: model.now.results[at] });
      },
      check,
    ),
  );

function modelRefresh({ now, workbook }, gone) {
  const inWorkbook = new Map(workbook.map((row) => [row.date, row]));
  now.deleted = now.deleted.filter(({ date, read }) => inWorkbook.get(date)?.value === read);
  const known = [...now.results, ...now.deleted];
  const [oldestHeld] = known
    .filter(({ date }) => inWorkbook.has(date))
    .map(({ date }) => date)
    .sort();
  const stays = ({ date, read, held }) =>
    inWorkbook.has(date) ||
    read === undefined ||
    (gone !== 'drop' && (!held || !oldestHeld || date < oldestHeld));
  const lost = now.results.filter((result) => !stays(result));
  now.results = now.results.filter(stays);
  for (const result of now.results) {
    const row = inWorkbook.get(result.date);
    result.held = Boolean(row);
    if (row && result.value === result.read) result.value = row.value;
    if (row) result.read = row.value;
  }
  const arrivals = workbook.filter(({ date }) => !known.some((result) => result.date === date));
  now.results.push(...arrivals.map((row) => ({ ...row, read: row.value, held: true })));
  return lost;
}

const refresh = (name, edit, gone = 'usual') =>
  step(`refresh: ${name}, ${gone}`, (model, lab) => {
    const wasInOrder = isInTimeOrder(model.now.results);
    edit(model);
    const lost = modelRefresh(model, gone);
    expectAnnounced(lost, lab.refresh(linesOf(model.workbook), { gone }).cautions, lab);
    // The order of a record that is not in time order is the business of other tests.
    const dates = lab.cells('Date');
    model.now.results.sort(wasInOrder ? byDate : (a, b) => dates.indexOf(a.date) - dates.indexOf(b.date));
  });

function grow(model, values, isNewLot) {
  if (isNewLot) model.lots++;
  model.workbook.push(
    ...values.map((value) => ({ date: day(2 * ++model.days), lot: `L${model.lots}`, value })),
  );
}

function roll(model, count) {
  const oldest = model.workbook
    .toSorted(byDate)
    .slice(0, Math.max(0, Math.min(count, model.workbook.length - 8)));
  model.workbook = model.workbook.filter((row) => !oldest.includes(row));
}

const values = fc.array(value, { minLength: 1, maxLength: 3 });
const commands = [
  onResult(
    'note',
    ({ model, lab, at, result }) => result.note || lab.note(at + 1, (result.note = `note ${++model.words}.`)),
  ),
  onResult(
    'acknowledge',
    ({ model, lab, at, result }) =>
      result.cause || lab.acknowledge(at + 1, (result.cause = `cause ${++model.words}.`)),
  ),
  onResult('restart', ({ lab, at, result }) => {
    result.restart = true;
    lab.restartAfter(at + 1);
  }),
  onResult('exclude', ({ lab, at, result }) => {
    result.excluded = true;
    lab.type({ exclude: [...lab.analysis.numbered.exclude, [at + 1, at + 1]] });
  }),
  onResult('target', ({ model, lab, at, result }) => {
    const target = (model.now.targets[result.lot] = 300 + ++model.words);
    const { stages } = lab.analysis;
    lab.change({
      settings: withStandard(lab.chart.settings, stages, stageOf(lab.analysis, at).key, { target }),
    });
    expect(lab.log.at(-1)).toEqual([`Target of ${result.lot}`, expect.any(String), String(target)]);
  }),
  onResult('type', ({ lab, at, typed, result }) =>
    lab.editor.write('Type', at, 2, [[(result.value = typed)]]),
  ),
  onResult(
    'delete',
    ({ model, lab, at, result }) => {
      model.now.results.splice(at, 1);
      if (result.held) model.now.deleted.push(result);
      expectAnnounced([result], lab.editor.deleteRows(at, 1), lab);
    },
    (model) => model.now.results.length > 6,
  ),
  fc.tuple(place, value).map(([wanted, typed]) =>
    command(
      `insert ${wanted} ${typed}`,
      (model, lab) => {
        const at = wanted % model.now.results.length;
        const { date, lot } = model.now.results[at];
        const result = {
          date: `${day(Date.parse(date.slice(0, 10)) / 864e5 - Date.UTC(2026, 0, 1) / 864e5)}T${10 + ++model.typed}:00:00`,
          lot,
          value: typed,
        };
        // The blank row between the two steps is no point, so it looks the same as before either.
        const before = structuredClone(model.now);
        model.past.push(before, 'blank row');
        model.future = [];
        lab.editor.insertRows(at, 1);
        lab.editor.write('Type', at, 0, [[result.date, lot, `${typed}1`]]);
        model.now.results.splice(at, 0, { ...result, value: `${typed}1` });
      },
      (model) => model.typed < 13,
    ),
  ),
  fc.constantFrom([0, 'rising'], [0, 'falling'], [2, 'rising']).map(([column, direction]) =>
    step(`sort ${column} ${direction}`, ({ now }, lab) => {
      const sign = direction === 'rising' ? 1 : -1;
      now.results.sort((a, b) => sign * (column === 0 ? byDate(a, b) : a.value - b.value));
      lab.editor.sort(column, direction);
    }),
  ),
  fc
    .tuple(values, fc.boolean())
    .map(([added, isNewLot]) =>
      refresh(`grown ${added} ${isNewLot}`, (model) => grow(model, added, isNewLot)),
    ),
  fc
    .tuple(values, fc.nat(4), fc.constantFrom('usual', 'drop'))
    .map(([added, count, gone]) =>
      refresh(`rolled ${added} ${count}`, (model) => (grow(model, added), roll(model, count)), gone),
    ),
  fc.constant(refresh('reversed', (model) => model.workbook.reverse())),
  fc.constant(refresh('sorted by result', (model) => model.workbook.sort((a, b) => a.value - b.value))),
  fc
    .tuple(place, value)
    .map(([at, typed]) =>
      refresh(`corrected ${at} ${typed}`, ({ workbook }) => (workbook[at % workbook.length].value = typed)),
    ),
  place.map((at) =>
    refresh(
      `row ${at} removed`,
      ({ workbook }) => workbook.length > 8 && workbook.splice(at % workbook.length, 1),
    ),
  ),
  ...[
    ['undo', 'past', 'future'],
    ['redo', 'future', 'past'],
  ].map(([verb, from, to]) =>
    fc.constant(
      command(verb, (model, lab) => {
        lab.session[verb]();
        if (model[from].length === 0) return;
        model[to].push(model.now);
        if (model[from].at(-1) === 'blank row') {
          model[to].push(model[from].pop());
          lab.session[verb]();
        }
        model.now = model[from].pop();
      }),
    ),
  ),
  fc.constant(
    command('save and reopen', (model, lab) => {
      lab.reopen();
      Object.assign(model, { past: [], future: [] });
    }),
  ),
];

test('through any edits, sorts, refreshes, undos and saves, each result keeps what is its own', () => {
  const property = fc.property(fc.commands(commands, { maxCommands: 40, size: 'max' }), (steps) =>
    fc.modelRun(start, steps),
  );
  fc.assert(property, { numRuns: 150 });
});
