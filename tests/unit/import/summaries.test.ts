import { deviation, max, mean, median, min } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { readLines, valuesOf } from './files';
import { cautions, day, results, warned } from './samples';

const STATISTICS = {
  count: (values) => values.length,
  mean: (values) => mean(values).toFixed(3),
  sd: (values) => deviation(values).toFixed(3),
  rsd: (values) => ((100 * deviation(values)) / mean(values)).toFixed(2),
  median: (values) => median(values).toFixed(3),
  min: (values) => min(values),
  max: (values) => max(values),
};

describe.each([
  ['codes', (row) => `CRM-${row + 1}`],
  ['one name', () => 'Control'],
  ['numbers', (row) => row + 1],
  ['dates', day],
])('under results with %s', (_, keyOf) => {
  describe.each([1, 3])('in %i columns', (width) => {
    const columns = [results(9, 6.4, 0.03), results(9, 41, 0.3), results(9, 0.8, 0.02)].slice(0, width);
    const header = ['Sample', 'MgO', 'CaO', 'MnO'].slice(0, width + 1).join();
    const rows = columns[0].map((_, row) => [keyOf(row), ...columns.map((each) => each[row])].join());
    const summaries = (labels) =>
      Object.entries(labels).map(([label, name]) => [label, ...columns.map(STATISTICS[name])].join());

    it.each([
      { Number: 'count', Average: 'mean', Maximum: 'max' },
      { Analyses: 'count', Average: 'mean' },
      { Average: 'mean', 'Valid points': 'count' },
      { Samples: 'count' },
      { Lukumäärä: 'count', Keskiarvo: 'mean', Keskihajonta: 'sd' },
      { Ortalama: 'mean', Sapma: 'sd', Bağıl: 'rsd', Küçük: 'min', Büyük: 'max' },
    ])('leaves out %j', (labels) => {
      const reading = readLines([header, ...rows, ...summaries(labels)]);
      expect(valuesOf(reading, 'MgO')).toEqual(columns[0]);
      for (const label of Object.keys(labels)) expect(warned(reading)).toContain(label);
    });

    it('leaves out summaries that stand above the results', () => {
      const reading = readLines([header, ...summaries({ Analyses: 'count', Average: 'mean' }), ...rows]);
      expect(valuesOf(reading, 'MgO')).toEqual(columns[0]);
    });
  });
});

describe.each([2, 3, 5])('after each set of %i replicates', (size) => {
  const sets = Array.from({ length: 6 }, (_, set) => results(size, 12.5, 0.06, 2, set + 1));
  const file = (labels, write) => [
    'Sample,Rep,Alcohol,Date',
    ...sets.flatMap((values, set) =>
      [
        ...values.map((value, at) => [at, null, value]),
        ...Object.entries(labels).map(([label, name]) => [null, label, STATISTICS[name](values)]),
      ].map(([at, label, value]) => [...write(`CTRL-${set + 1}`, at, label), value, day(set)].join()),
    ),
  ];

  describe.each([
    ['the number', (name, at, label) => [name, label ?? at + 1]],
    ['a letter', (name, at, label) => [name, label ?? 'ABCDE'[at]]],
    ['a word', (name, at, label) => [name, label ?? 'Measured']],
    ['a blank', (name, at, label) => [name, label ?? '']],
    ['the name', (name, at, label) => (label ? [label, ''] : [name, at + 1])],
    ['the end of the name', (name, at, label) => (label ? [`${name} ${label}`, ''] : [name, at + 1])],
    ['a suffix', (name, at, label) => [`${name}_${label ?? `r${at + 1}`}`, '']],
    ['nothing', (name, at, label) => [name, label ? '' : at + 1]],
  ])('with a label in place of %s', (_, write) => {
    it.each([
      { Mean: 'mean', Sd: 'sd' },
      { Avg: 'mean' },
      { SD: 'sd', '%RSD': 'rsd', MW: 'mean' },
      { Keskiarvo: 'mean', Hajonta: 'sd' },
    ])('leaves out %j', (labels) => {
      expect(valuesOf(readLines(file(labels, write)), 'Alcohol')).toEqual(sets.flat());
    });
  });
});

it('leaves out the summaries of a long table to its end', () => {
  const sets = Array.from({ length: 2000 }, (_, set) => results(2, 12.5, 0.06, 2, set + 1));
  const rows = sets.flatMap((values, set) => [
    ...values.map((value, at) => `S${set},${at + 1},${value}`),
    `S${set},Mean,${STATISTICS.mean(values)}`,
  ]);
  expect(valuesOf(readLines(['Sample,Rep,X', ...rows]), 'X')).toEqual(sets.flat());
});

it('takes hardly any results for summaries, however coarse they are and whatever they are called', () => {
  const labellers = [
    (row) => `QC-${row},${['Ann', 'Bob', 'Max'][row % 3]}`,
    (row, last) => `QC-${row},${last ? 'Zoe' : 'Ann'}`,
    (row, last) => `QC-${row},${last ? 'repeated' : ''}`,
    (row) => `Run ${Math.floor(row / 3)},${'ABC'[row % 3]}`,
    (row) => `${String.fromCharCode(65 + row)}ston,Ann`,
  ];
  let lost = 0;
  for (let seed = 0; seed < 400; seed++) {
    const values = results(6 + (seed % 17), 12, [0.1, 1][seed % 2], seed % 3, seed);
    const rows = values.map(
      (value, row) => `${labellers[seed % 5](row, row === values.length - 1)},${value}`,
    );
    if (readLines(['Sample,By,X', ...rows]).table.rowCount < values.length) lost++;
  }
  expect(lost).toBe(0);
});

it('cautions where the figures alone tell, and keeps the row if a range takes it in', () => {
  const lines = ['Sample,X', ...results(9, 6.4, 0.03).map((value, row) => `S${row},${value}`), 'Spike,9'];
  expect(cautions(readLines(lines))).toMatch(/count, mean or spread.*row 11 \("Spike"\)/);
  expect(readLines(lines, { range: 'A1:B11' }).table.rowCount).toBe(10);
});

describe('rows that have no label at all', () => {
  const columns = [results(10, 6.4, 0.03), results(10, 41, 0.3)];
  const rows = columns[0].map((_, row) => columns.map((each) => each[row]).join());
  const closing = ['count', 'mean', 'max', 'min', 'sd'].map((name) => columns.map(STATISTICS[name]).join());

  it.each([
    ['MgO,CaO', ...rows, ...closing],
    ['Date,MgO,CaO', ...rows.map((row, at) => `${day(at)},${row}`), ...closing.map((row) => `,${row}`)],
  ])('are left out under %s if they restate the results', (...lines) => {
    const reading = readLines(lines);
    expect(valuesOf(reading, 'MgO')).toEqual(columns[0]);
    expect(cautions(reading)).toMatch(/count, mean or spread.*row 12.*row 16/);
  });

  it('are only doubted if there is one', () => {
    const reading = readLines(['MgO', ...columns[0], '10']);
    expect(valuesOf(reading, 'MgO')).toEqual([...columns[0], 10]);
    expect(cautions(reading)).toMatch(/may be a summary: row 12/);
  });
});

it('doubts the rows with other labels under a mean', () => {
  const values = results(10, 6.4, 0.03);
  const rows = values.map((value, row) => `North,S${row},${value}`);
  const lines = ['Site,Sample,X', ...rows, `North,Mean,${STATISTICS.mean(values)}`, 'North,Recovery,100.3'];
  expect(cautions(readLines(lines))).toMatch(/may be a summary: row 13/);
});

describe('results that look like summaries', () => {
  const [first, second] = [results(8, 7, 0.3), results(8, 90, 1)];

  it.each([
    [
      'a sum',
      {
        'Direct bilirubin': first,
        'Indirect bilirubin': second,
        'Total bilirubin': first.map((value, row) => +(value + second[row]).toFixed(2)),
      },
    ],
    ['a copy', { 'Na 1': first, 'Na 2': second, 'K 1': first, 'K 2': second }],
    ['a name', { Haemoglobin: first, 'Platelet count': results(8, 250, 9, 0), 'Mean cell volume': second }],
  ])('by %s stay, without a word', (_, tests) => {
    const rows = first.flatMap((_, row) =>
      Object.entries(tests).map(([name, values]) => `${day(row)},${name},${values[row]}`),
    );
    const reading = readLines(['Date,Test,Result', ...rows]);
    expect(reading.table.rowCount).toBe(rows.length);
    expect(warned(reading)).toBe('');
  });

  it.each(['mean of two', 'average'])('by the comment "%s" stay', (comment) => {
    const values = [...first, +STATISTICS.mean(first), 7.4];
    const rows = values.map((value, row) => `${day(row)},${value},${row === 8 ? comment : ''}`);
    expect(valuesOf(readLines(['Date,X,Comment', ...rows]), 'X')).toEqual(values);
  });
});

describe('a sample named STD', () => {
  const values = results(8, 12.4, 0.2);
  const rows = values.map((value, row) => `S-10${row},${value}`);

  it.each([0, 3, 8].flatMap((row) => [12.45, 100].map((value) => [row, value])))(
    'stays in row %i with the result %d',
    (row, value) => {
      const reading = readLines(['Sample,X', ...rows.toSpliced(row, 0, `STD,${value}`)]);
      expect(valuesOf(reading, 'X')).toEqual(values.toSpliced(row, 0, value));
    },
  );

  it('stays in the last row, with its name in a later column', () => {
    const lines = ['No,Sample,X', ...[...rows, 'STD,12.45'].map((row, at) => `${at + 1},${row}`)];
    expect(valuesOf(readLines(lines), 'X')).toEqual([...values, 12.45]);
  });

  it('stays above the summaries', () => {
    const reading = readLines(['Sample,X', ...rows, 'STD,12.45', 'Mean,12.4', 'SD,0.2']);
    expect(valuesOf(reading, 'X')).toEqual([...values, 12.45]);
  });

  it('is a summary if it holds the standard deviation', () => {
    expect(valuesOf(readLines(['Sample,X', ...rows, `STD,${STATISTICS.sd(values)}`]), 'X')).toEqual(values);
  });
});
