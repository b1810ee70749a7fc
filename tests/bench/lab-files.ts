import { range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as XLSX from 'xlsx';

const HEADER = ['Date', 'Lot', 'A', 'B', 'C', 'D'];
const ROWS_TO_A_LOT = 16;
const FIRST_DAY = 40_000;
const DAYS_TO_1970 = 25_569;

/** A date with its time, a lot and four results to a row. */
export function rowsOf(count) {
  const result = randomNormal.source(randomLcg(7))(67, 8);
  return range(count).map((row) => ({
    day: FIRST_DAY + row / 144,
    lot: Math.floor(row / ROWS_TO_A_LOT),
    results: range(4).map(() => +result().toFixed(2)),
  }));
}

export const timeOf = ({ day }) => Math.round((day - DAYS_TO_1970) * 86_400) * 1000;

/** With ISO dates and decimal points, or as a German program exports it, with its texts in quotation marks. */
export function csvOf(rows, isGerman = false) {
  const lines = rows.map((row) => {
    const time = new Date(timeOf(row)).toISOString().slice(0, 16).replace('T', ' ');
    if (!isGerman) return [time, `L${row.lot}`, ...row.results].join(',');
    const results = row.results.map((value) => value.toFixed(2).replace('.', ','));
    return [time.replace(/(\d+)-(\d+)-(\d+)/, '"$3.$2.$1') + '"', `"L${row.lot}"`, ...results].join(';');
  });
  return Buffer.from([HEADER.join(isGerman ? ';' : ','), ...lines, ''].join('\r\n'));
}

/** With 17 digits, as in 67.129999999999995, which is the slowest to read of what Excel writes. */
const asExcelWrites = (value) => value.toPrecision(17).replace(/\.?0+$/, '');

/** The sheet is written here as Excel writes it, because SheetJS would take gigabytes to write it. */
export function workbookOf(rows) {
  const dated = [[{ t: 'n', v: FIRST_DAY, z: 'm/d/yy h:mm' }, 'text']];
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(dated));
  const parts = unzipSync(XLSX.write(book, { type: 'buffer', bookSST: true }));
  const frame = strFromU8(parts['xl/worksheets/sheet1.xml']).replace('A1:B1', `A1:F${rows.length + 1}`);
  const [, style] = / s="(\d+)"/.exec(frame);
  const line = (number, cells) =>
    `<row r="${number}" spans="1:6">${cells.map(([kind, value], at) => `<c r="${'ABCDEF'[at]}${number}"${kind}><v>${value}</v></c>`).join('')}</row>`;
  const lines = rows.map(({ day, lot, results }, at) =>
    Buffer.from(
      line(at + 2, [
        [` s="${style}"`, asExcelWrites(day)],
        [' t="s"', HEADER.length + lot],
        ...results.map((value) => ['', asExcelWrites(value)]),
      ]),
    ),
  );
  const header = line(
    1,
    HEADER.map((_, at) => [' t="s"', at]),
  );
  const [before, after] = frame.split(/<row.*<\/row>/);
  const texts = [...HEADER, ...range(rows.at(-1).lot + 1).map((lot) => `L${lot}`)];
  parts['xl/worksheets/sheet1.xml'] = Buffer.concat([strToU8(before + header), ...lines, strToU8(after)]);
  parts['xl/sharedStrings.xml'] = strToU8(
    strFromU8(parts['xl/sharedStrings.xml'])
      .replace(/ (count|uniqueCount)="\d+"/g, '')
      .replace(/<si>.*<\/si>/, texts.map((text) => `<si><t>${text}</t></si>`).join('')),
  );
  return Buffer.from(zipSync(parts, { level: 1 }));
}
