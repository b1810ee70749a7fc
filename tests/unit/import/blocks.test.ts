import { mean } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { readTable } from '../../../electron/import/read-table';
import { guessRoles } from '../../../electron/import/guess-roles';
import { cellsOf, readLines, valuesOf, workbook } from './files';
import { cautions, day, results } from './samples';

const NAMES = ['Caffeine', 'Theobromine', 'Theophylline'];
const APART = [results(7, 10, 0.15), results(5, 25, 0.3), results(5, 4, 0.05)];
const ALIKE = [7, 5, 5].map((count, seed) => results(count, 10, 0.15, 2, seed));
const HEADER = 'No,File,Conc.';
const rowsOf = (values) => values.map((value, row) => `${row + 1},inj00${row + 1}.dat,${value}`);
const average = (values) => `Average,,${mean(values).toFixed(3)}`;

describe.each([
  ['different levels', APART],
  ['the same level', ALIKE],
])('a block for each compound, at %s', (_, sets) => {
  describe.each([
    [
      'a number and a name',
      (name, at, values) => [`ID#,${at + 1}`, `Name,${name}`, HEADER, ...rowsOf(values), average(values), ''],
    ],
    [
      'no name over the first column',
      (name, at, values) => [`ID#,${at + 1}`, `Name,${name}`, ',File,Conc.', ...rowsOf(values), ''],
    ],
    [
      'names in a column of their own',
      (name, at, values) => [
        ...(at ? [] : [`Compound,${HEADER}`]),
        name,
        ...rowsOf(values).map((row) => `,${row}`),
      ],
    ],
    ['a bare name', (name, at, values) => [name, HEADER, ...rowsOf(values), '']],
    ['no gaps', (name, at, values) => [`Compound: ${name}`, HEADER, ...rowsOf(values)]],
    [
      'a numbered line',
      (name, at, values) => [`Compound ${at + 1}:  ${name}`, '', HEADER, ...rowsOf(values), ''],
    ],
    ['brackets', (name, at, values) => [`[${name}]`, HEADER, ...rowsOf(values), '']],
    [
      'settings below the name',
      (name, at, values) => [
        `Analyte,${name}`,
        `Wavelength,,${254 + at}`,
        'Slit,,4',
        HEADER,
        ...rowsOf(values),
      ],
    ],
    [
      'a title for the file too',
      (name, at, values) => [
        ...(at ? [] : ['Batch report', 'Lab,North', '']),
        name,
        HEADER,
        ...rowsOf(values),
        '',
      ],
    ],
    ['subheadings', (name, at, values) => [...(at ? [] : [HEADER]), name, ...rowsOf(values)]],
    [
      'labelled subheadings',
      (name, at, values) => [
        ...(at ? [] : [HEADER]),
        `Compound:,${name}`,
        ...rowsOf(values),
        average(values),
        '',
      ],
    ],
    [
      'a header under the first name only',
      (name, at, values) => [name, ...(at ? [] : [HEADER]), ...rowsOf(values), ''],
    ],
  ])('with %s', (_, write) => {
    const lines = sets.flatMap((values, at) => write(NAMES[at], at, values));

    it('reads one, and names the others', () => {
      for (const wanted of [[], ['Conc.']]) {
        const reading = readLines(lines, {}, wanted);
        expect(valuesOf(reading, 'Conc.')).toEqual(sets[0]);
        expect(cautions(reading)).toMatch(/Theobromine.*Theophylline.*--block/);
      }
    });

    it('reads the chosen one, by name or number', () => {
      const named = readLines(lines, { blocks: ['theobromine'] });
      expect(valuesOf(named, 'Conc.')).toEqual(sets[1]);
      expect(cautions(named)).toBe('');
      expect(valuesOf(readLines(lines, { blocks: ['3'] }), 'Conc.')).toEqual(sets[2]);
    });

    it('reads all, with a column of their names', () => {
      const reading = readLines(lines, { allBlocks: true });
      expect(valuesOf(reading, 'Conc.')).toEqual(sets.flat());
      expect(valuesOf(reading, 'Block')).toEqual(sets.flatMap((values, at) => values.map(() => NAMES[at])));
    });
  });
});

describe('choosing a block', () => {
  const block = (name, values) => [`Name,${name}`, HEADER, ...rowsOf(values), ''];
  const lines = NAMES.flatMap((name, at) => block(name, APART[at]));

  it('holds when another block outgrows it, or it stands alone', () => {
    const { options } = readLines(lines);
    const grown = [...block('Theobromine', results(20, 25, 0.3)), ...block('Caffeine', APART[0])];
    expect(valuesOf(readLines(grown, options), 'Conc.')).toEqual(APART[0]);
    expect(valuesOf(readLines(block('Caffeine', APART[0]), options), 'Conc.')).toEqual(APART[0]);
    expect(() => readLines(block('Theobromine', APART[1]), options)).toThrow(/no block "Caffeine"/);
  });

  it('says where the others begin', () => {
    expect(cautions(readLines(lines))).toContain('"Theobromine" (row 12), "Theophylline" (row 20)');
  });

  it('refuses an unknown name with those that exist', () => {
    expect(() => readLines(lines, { blocks: ['Urea'] })).toThrow(/"Urea".*"Caffeine", "Theobromine"/);
  });

  it('joins the pages or runs of one compound', () => {
    const more = results(4, 10, 0.15, 2, 77);
    expect(valuesOf(readLines([...lines, ...block('Caffeine', more)]), 'Conc.')).toEqual([
      ...APART[0],
      ...more,
    ]);
  });

  it('names the cell in the sheet of a later block', () => {
    const reading = readLines(lines.with(13, '2,inj002.dat,N/A'), { allBlocks: true });
    expect(cautions(reading)).toContain('C14 "N/A"');
  });

  it('parts blocks without titles if the same samples come back at another level', () => {
    const reading = readLines(APART.flatMap((values) => [HEADER, ...rowsOf(values), '']));
    expect(valuesOf(reading, 'Conc.')).toEqual(APART[0]);
    expect(reading.found.blocks.all).toEqual(['Block 1', 'Block 2', 'Block 3']);
  });
});

describe('pages and days stay one series, even across a shift', () => {
  const sets = [results(6, 10, 0.1), results(6, 13, 0.1)];
  const page = (at) => [
    'Date,Sample,X',
    ...sets[at].map((value, row) => `${day(6 * at + row)},QC,${value}`),
    '',
  ];

  it.each([
    [[], []],
    [['Page 1 of 2'], ['Page 2 of 2']],
    [['QC report'], ['QC report (continued)']],
    [
      ['Run,,17', 'Operator,Ann'],
      ['Run,,18', 'Operator,Bob'],
    ],
    [['March'], ['April']],
    [['Lot 4711'], ['Lot 4712']],
    [
      ['QC report', 'Method,TM-14'],
      ['Checked by AB', 'QC report'],
    ],
  ])('under %j and %j', (first, second) => {
    expect(valuesOf(readLines([...first, ...page(0), ...second, ...page(1)]), 'X')).toEqual(sets.flat());
  });

  it('says so where the titles leave a doubt', () => {
    const reading = readLines(['Lot 4711', ...page(0), 'Lot 4712', ...page(1)]);
    expect(cautions(reading)).toMatch(/"Lot 4711", "Lot 4712" were read as one series/);
    expect(reading.options.blocks).toBeUndefined();
  });
});

describe('a later header', () => {
  const [nickel, zinc, molybdenum, barium] = [
    results(8, 20, 0.4),
    results(8, 50, 1),
    results(5, 21, 0.4),
    results(5, 49, 1),
  ];
  const rows = (first, second, from = 0) =>
    first.map((value, row) => `CCV ${from + row},${day(from + row)},${value},${second[row]}`);
  const top = ['Sample,Date,Ni,Zn', ...rows(nickel, zinc)];
  const later = rows(molybdenum, barium, 8);

  it.each([
    [['Sample,Date,Mo,Ba']],
    [['', 'Sample,Date,Mo,Ba']],
    [['ID,Acquired,Mo,Ba']],
    [[',,Mo,Ba']],
    [['Method changed', 'Sample,Date,Mo,Ba']],
    [['Sample,Date,Mo,Ba', ',,ug/L,ug/L']],
  ])('%j begins another table', (header) => {
    const lines = [...top, ...header, ...later];
    expect(valuesOf(readLines(lines, {}, ['Ni']), 'Ni')).toEqual(nickel);
    expect(cautions(readLines(lines))).toMatch(/another table.*--block/);
    expect(valuesOf(readLines(lines, {}, ['Ba']), 'Ba')).toEqual(barium);
  });

  it('begins another table though a remark runs through it', () => {
    const lines = [...top.slice(1), 'Sample,Date,Mo,Ba', ...later].map((line) => `${line},checked`);
    expect(valuesOf(readLines([`${top[0]},Remarks`, ...lines]), 'Ni')).toEqual(nickel);
  });

  it('is told from a row of words for lost results', () => {
    const samples = nickel.map((value, row) => `S${row},${value},${zinc[row]}`);
    const reading = readLines(['Sample,Ni,Zn', ...samples.toSpliced(4, 0, 'Repeat,clotted,haemolysed')]);
    expect(valuesOf(reading, 'Ni')).toEqual(nickel.toSpliced(4, 0, NaN));
  });

  it('that comes back to the first names carries their table on', () => {
    const lines = [...top, 'Sample,Date,Mo,Ba', ...later, top[0], ...rows(nickel, zinc, 13)];
    expect(valuesOf(readLines(lines), 'Ni')).toEqual([...nickel, ...nickel]);
  });

  it('does not end a column that it names again, now or on a refresh', () => {
    const lines = [...top, 'Sample,Date,Ni,Ba', ...later];
    const reading = readLines(lines, {}, ['Ni']);
    expect(valuesOf(reading, 'Ni')).toEqual([...nickel, ...molybdenum]);
    expect(cellsOf(readLines(lines, reading.options))).toEqual(cellsOf(reading));
    expect(valuesOf(readLines(lines, {}, ['Zn']), 'Zn')).toEqual(zinc);
  });

  it.each([
    ['upper', [',,Ni,Zn', 'Sample,Date,Conc,Conc'], [',,Mo,Ba', 'Sample,Date,Conc,Conc']],
    ['lower', ['Sample,Date,Conc,Conc', ',,Ni,Zn'], ['Sample,Date,Conc,Conc', ',,Mo,Ba']],
    ['units', [top[0], ',,mg/L,mg/L'], [top[0], ',,ug/L,ug/L']],
  ])('that differs only in its %s row begins another table', (_, first, second) => {
    const { table } = readLines([...first, ...rows(nickel, zinc), ...second, ...later]);
    expect([...table.columns[2].values]).toEqual(nickel);
  });

  it('puts each column under its name when all blocks are read', () => {
    const reading = readLines([...top, 'Sample,Date,Mo,Ba', ...later], { allBlocks: true });
    expect(valuesOf(reading, 'Mo')).toEqual([...nickel.map(() => NaN), ...molybdenum]);
    expect(reading.found.blocks.all).toEqual(['Ni, Zn', 'Mo, Ba']);
  });
});

describe('a set-up', () => {
  const ct = results(9, 24, 0.15);
  const setUp = [
    ['Well', 'Sample Name', 'Volume', 'Quantity'],
    ...Array.from({ length: 30 }, (_, row) => [
      row + 1,
      'Pos ctl',
      20,
      row < 6 ? 10 ** (1 + (row >> 1)) : null,
    ]),
  ];
  const measured = [['Well', 'Sample Name', 'CT'], ...ct.map((value, row) => [row + 1, 'Pos ctl', value])];
  const curves = [['Well', 'Cycle', 'Rn'], ...results(40, 1, 0.2).map((value, row) => [1, row + 1, value])];

  it.each([
    [{ Sheet1: setUp, Sheet2: measured }, 'Sheet2'],
    [{ 'Sample Setup': setUp, 'Amplification Data': curves, Results: measured }, 'Results'],
  ])('sheet comes after the results', (sheets, name) => expect(readTable(workbook(sheets)).sheet).toBe(name));

  it('section comes after the results', () => {
    const { table } = readLines(['[Sample Setup]', ...setUp, '', '[Results]', ...measured]);
    expect(guessRoles(table).values).toEqual(['CT']);
  });
});
