import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { readTable } from '../../../electron/import/read-table';
import { cellsOf, labFile, readLines, rewritten, valuesOf, workbook } from './files';

const ROWS = [
  ['Lot', 'Résultat'],
  ['L1', 1.5],
  ['L2', 2.5],
  ['L3', 3.5],
];
const TABLE = { Lot: ['L1', 'L2', 'L3'], Résultat: ['1.5', '2.5', '3.5'] };
const xlsx = workbook({ S: ROWS });

describe('workbooks', () => {
  it.each(['xlsx', 'xlsm', 'xlsb', 'biff8', 'xlml', 'ods', 'fods', 'html', 'txt', 'csv'])(
    'reads %s',
    (type) => {
      expect(cellsOf(readTable(workbook({ S: ROWS }, type)))).toEqual(TABLE);
    },
  );

  it.each(['biff5', 'biff4', 'biff3', 'biff2', 'sylk', 'dif'])('reads the old format %s', (type) => {
    expect(valuesOf(readTable(workbook({ S: ROWS.with(0, ['Lot', 'X']) }, type)), 'X')).toEqual([
      1.5, 2.5, 3.5,
    ]);
  });

  it('does not take the zeros that a library saved for results', () => {
    const zeroed = rewritten(xlsx, (xml) =>
      xml.replace(/<c r="B3".*?<\/c>/, '<c r="B3"><f>1+1</f><v>0</v></c>'),
    );
    const marked = rewritten(
      zeroed,
      (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'),
      'xl/workbook.xml',
    );
    expect(valuesOf(readTable(marked), 'Résultat')).toEqual([1.5, NaN, 3.5]);
  });

  it.each([
    ['xlsx', workbook({ S: { rows: ROWS, '!rows': [{}, {}, { hidden: true }] } })],
    [
      'ods',
      rewritten(
        workbook({ S: ROWS }, 'ods'),
        (xml) =>
          xml.replace(/((?:<table:table-row[^]*?){2}<table:table-row)/, '$1 table:visibility="collapse"'),
        'content.xml',
      ),
    ],
  ])('reads and mentions hidden rows in %s', (_, bytes) => {
    const reading = readTable(bytes);
    expect(cellsOf(reading)).toEqual(TABLE);
    expect(reading.warnings).toEqual([expect.stringMatching(/hidden.*row 3/)]);
  });

  it.each([
    '<c r="B3"><f>1+1</f></c>',
    '<c r="B3"><f>1+1</f><v></v></c>',
    '<c r="B3" t="n"><f>1+1</f><v/></c>',
    '<c r="B3" t="str"><f>1+1</f></c>',
  ])('says that %s has no saved result', (cell) => {
    const reading = readTable(rewritten(xlsx, (xml) => xml.replace(/<c r="B3".*?<\/c>/, cell)));
    expect(valuesOf(reading, 'Résultat')).toEqual([1.5, NaN, 3.5]);
    expect(reading.warnings[0]).toMatch(/formula result was saved for 1 cell \(B3\)/);
  });

  it('keeps a formula whose result is zero', () => {
    const reading = readTable(
      rewritten(xlsx, (xml) => xml.replace(/<c r="B3".*?<\/c>/, '<c r="B3"><f>1-1</f><v>0</v></c>')),
    );
    expect(valuesOf(reading, 'Résultat')).toEqual([1.5, 0, 3.5]);
  });

  it.each([
    ['claims a vast range', (xml) => xml.replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:XFD1048576"')],
    ['claims too small a range', (xml) => xml.replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:A2"')],
    [
      'has a stray last cell',
      (xml) => xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>$&'),
    ],
    [
      'has a vast link',
      (xml) =>
        xml.replace(
          '</sheetData>',
          '$&<hyperlinks><hyperlink ref="D1:XFD1048576" location="A1"/></hyperlinks>',
        ),
    ],
    [
      'has a vast merge',
      (xml) => xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="D1:XFD1048576"/></mergeCells>'),
    ],
  ])('reads a sheet that %s', (_, change) =>
    expect(cellsOf(readTable(rewritten(xlsx, change)))).toEqual(TABLE),
  );
});

describe('web pages', () => {
  it('reads unclosed tags, entities, spans, stored numbers and a table to a page', () => {
    const page = `<HTML><body><table><tr><td>QC report</table><TABLE><TR><TH>Lot<TH><b>R&eacute;sultat</b>
      <TR><TD rowspan=2>007<TD x:num="1.504">1.5<TR><TD>&nbsp;2.5</TABLE>
      <table><tr><th>Lot<th>Résultat<tr><td>008<td>&lt;0.05<tr><td>009<td>3.5</table>`;
    expect(cellsOf(readLines([page]))).toEqual({
      Lot: ['007', '', '008', '009'],
      Résultat: ['1.504', '2.5', '<0.05', '3.5'],
    });
  });

  it('reads a page saved as a single-file archive', () => {
    const archive = [
      'MIME-Version: 1.0',
      'Content-Type: multipart/related; boundary="x"',
      '',
      '--x',
      'Content-Transfer-Encoding: quoted-printable',
      '',
      '<table><tr><td>Lot<td>R=C3=A9sultat<tr><td>L1<td class=3Dn>1.=',
      '5</table>',
    ];
    expect(cellsOf(readLines(archive))).toEqual({ Lot: ['L1'], Résultat: ['1.5'] });
  });
});

describe('text', () => {
  it.each([
    ['Température µg', 'windows-1252'],
    ['Température', 'macintosh'],
    ['Température', 'cp850'],
    ['Результат', 'windows-1251'],
    ['Stężenie', 'windows-1250'],
    ['Größe', 'utf-16be'],
    ['Größe', 'utf-16le'],
  ])('finds "%s" in %s with no mark', (name, encoding) => {
    expect(valuesOf(readTable(iconv.encode(`Lot;${name}\r\nL1;1,5\r\n`, encoding)), name)).toEqual([1.5]);
  });

  it('takes the encoding that it is given', () => {
    expect(
      Object.keys(cellsOf(readTable(iconv.encode('結果\n1.5', 'shift_jis'), { encoding: 'shift_jis' }))),
    ).toEqual(['結果']);
  });

  it.each([
    [['X', '12,4', '12,61', '13'], { X: ['12.4', '12.61', '13'] }],
    [['X, mg/L', '12,4', '12,61'], { 'X, mg/L': ['12.4', '12.61'] }],
    [['12,4', '12,61'], { 'Column A': ['12.4', '12.61'] }],
    [['A,B', '12,4', '12,61'], { A: ['12', '12'], B: ['4', '61'] }],
    [['Run, Count', '1,40', '2,61'], { Run: ['1', '2'], Count: ['40', '61'] }],
    [['A;B', '12,4;12,5', '1,5;2'], { A: ['12.4', '1.5'], B: ['12.5', '2'] }],
    [['A,B', '1.5,x; 2; y', '2.5,z'], { A: ['1.5', '2.5'], B: ['x; 2; y', 'z'] }],
    [
      ['Line 2, lot 7, 2025', 'Printed, 1, 2', 'Target, 12', 'A;B', 'x1;12,5', 'x2;13,5'],
      { A: ['x1', 'x2'], B: ['12.5', '13.5'] },
    ],
    [['A, B', 'x1, "1,234.5"', '="007", 2'], { A: ['x1', '007'], B: ['1234.5', '2'] }],
    [
      ['Lot no   Net weight', 'L1       12,4', 'L2       12,61'],
      { 'Lot no': ['L1', 'L2'], 'Net weight': ['12.4', '12.61'] },
    ],
    [['A B', '1.5 2.5', '3.5 4.5'], { A: ['1.5', '3.5'], B: ['2.5', '4.5'] }],
    [
      ['Lot  A    B', 'L1   1.5  2.5', 'L2        4.5'],
      { Lot: ['L1', 'L2'], A: ['1.5', ''], B: ['2.5', '4.5'] },
    ],
    [['"Lot,X"', '"L1,1.5"', '"L2,2.5"'], { Lot: ['L1', 'L2'], X: ['1.5', '2.5'] }],
  ])('splits %j', (lines, table) => expect(cellsOf(readLines(lines))).toEqual(table));

  it('refuses numbers that bare commas have split, and an open quotation', () => {
    expect(() => readLines(['Date,X', '2025-03-01,12', '2025-03-02,12,4'])).toThrow(/Row 3 has more fields/);
    expect(() => readLines(['Lot,X', '"L1,1.5', 'L2,2.5', 'L3,3.5'])).toThrow(/quotation mark in row 2/);
  });
});

describe('refusals', () => {
  function compound(name) {
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, name, Buffer.alloc(5000));
    return XLSX.CFB.write(container, { type: 'buffer' });
  }

  function claiming(size) {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(5_000_000) }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  }

  const flipped = Buffer.from(xlsx);
  flipped.write('9', flipped.indexOf('<v>2.5') + 3);
  const repeated = (xml) =>
    xml
      .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
      .replace('<table:table-cell', '$& table:number-columns-repeated="16000"');

  it.each([
    ['a workbook cut short', labFile('cut-short.xlsx'), /damaged/],
    ['an xls cut short', labFile('clean.xls').subarray(0, 4000), /damaged/],
    ['a changed digit', flipped, /damaged/],
    ['a sheet cut short', rewritten(xlsx, (xml) => xml.slice(0, xml.indexOf('<row r="4"'))), /damaged/],
    ['XML cut short', workbook({ S: ROWS }, 'xlml').subarray(0, -60), /damaged/],
    ['an empty file', labFile('empty.csv'), /empty/],
    ['blank lines', Buffer.from('\ufeff \r\n,,\r\n'), /empty/],
    ['a header alone', Buffer.from('Lot,Result\n'), /no data/],
    ['a password', compound('EncryptedPackage'), /password/],
    ['a Word document', compound('WordDocument'), /not a workbook/],
    ['another zip', zipSync({ 'notes.txt': new Uint8Array(9) }), /not a workbook/],
    ['a PDF', Buffer.from('%PDF-1.7\n1 0 obj'), /not a workbook/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not a workbook/],
    ['a zip that unpacks past the limit', claiming(2e9), /too large.*limit/],
    ['a zip that lies about its size', claiming(100), /damaged/],
    [
      'a few tags that repeat past the limit',
      rewritten(workbook({ S: ROWS }, 'ods'), repeated, 'content.xml'),
      /limit is 20,000,000 cells/,
    ],
    ['too many columns', Buffer.from('1,'.repeat(20_000)), /limit is 16,384 columns/],
    ['too many rows', Buffer.from('1\n'.repeat(5_000_002)), /limit is 5,000,000 rows/],
  ])('%s', (_, bytes, message) => {
    expect(() => readTable(bytes)).toThrow(
      expect.objectContaining({ name: 'Refusal', message: expect.stringMatching(message) }),
    );
  });
});
