import { randomLcg } from 'd3-random';
import { strToU8, zipSync } from 'fflate';
import * as XLSX from 'xlsx';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
const OWN_FORMATS = ['yyyy\\-mm\\-dd\\ hh:mm', '000', '0.0&quot; mg/d&quot;', '[h]:mm', '0.0%', 'mmm'];
/** Styles 0 and up: built-in formats, among them a Japanese date, and then the workbook's own. */
const FORMAT_IDS = [0, 2, 9, 14, 20, 22, 31, 49, ...OWN_FORMATS.map((_, at) => 164 + at)];

/** An xlsx file around the given XML of its sheets and shared strings. Its parts are numbered against its sheets. */
export function packed(sheets, { strings = '<sst/>', settings = '', calculation = '', level = 0 } = {}) {
  const part = (at) => `worksheets/sheet${sheets.length - at}.xml`;
  const each = (write) => sheets.map((_, at) => write(at)).join('');
  const type = (name, kind) => `<Override PartName="/xl/${name}" ContentType="${TYPES}.${kind}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${type('workbook.xml', 'sheet.main')}${type('styles.xml', 'styles')}${type('sharedStrings.xml', 'sharedStrings')}${each((at) => type(part(at), 'worksheet'))}</Types>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((at) => `<Relationship Id="rId${at}" Type="${RELATIONS}/worksheet" Target="${part(at)}"/>`)}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">${settings}<sheets>${each((at) => `<sheet name="S${at + 1}" sheetId="${at + 1}" r:id="rId${at}"${at === 2 ? ' state="hidden"' : ''}/>`)}</sheets>${calculation}</workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts>${OWN_FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs>${FORMAT_IDS.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': strings,
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/${part(at)}`, xml])),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(HEAD + xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level }));
}

/** The margins put the cells far enough from the end for the quickest way of reading them. */
export const sheetOf = (rows) =>
  `<worksheet><sheetData>${rows}</sheetData><pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75"/></worksheet>`;

/** Small seeds are spread out, as they would all give much the same first number. */
export const seeded = (seed) => randomLcg(Math.imul(seed + 1, 0x9e3779b1) >>> 0);

const TEXTS = [
  ...['Lot', 'Result', 'Date', 'Mean', 'L1', '007', '12.50', '12,4', '2025-03-01', 'N/A', ' padded ', ''],
  ...[
    '&lt;0.05',
    'R&amp;D',
    '&quot;a&apos; &gt;',
    '&#65;&#x42;',
    'a_x000D_&#10;b',
    '_x005F_x0041_',
    'a\r\nb',
  ],
  ...['µg/L', 'Größe', '結果', '🧪', '\u200b5'],
];
const ODD_NUMBERS = [
  '0',
  '-0',
  '1E-3',
  '1.5e+21',
  '.5',
  '5.',
  '+7',
  ' 3 ',
  'NaN',
  '1e999',
  '9007199254740993',
];
/** SheetJS unescapes the result of a formula twice. */
const FORMULA_TEXTS = TEXTS.filter((text) => !text.includes('_x005F_'));
const ERRORS = ['#N/A', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#SPILL!'];

/** The arguments of `packed` for a workbook in one of the many ways in which programs write them. */
export function randomParts(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const chance = (share) => random() < share;
  const oneOf = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, (_, at) => make(at));
  const prefix = oneOf(['', '', 'x:']);
  const gap = oneOf(['', '', '\r\n  ']);
  const quote = oneOf(['"', '"', "'"]);
  const referenceShare = oneOf([1, 1, 0.5, 0]);
  const savesOnlyZeros = chance(0.2);
  const strings = [];

  function tag(name, attributes, content) {
    const written = Object.entries(attributes)
      .filter(([, value]) => value !== undefined)
      // SheetJS knows hidden rows and shared formulas only in double quotes.
      .map(([key, value]) => (name === 'c' ? ` ${key}=${quote}${value}${quote}` : ` ${key}="${value}"`));
    const start = `<${prefix}${name}${(chance(0.2) ? written.reverse() : written).join('')}`;
    return content === undefined ? `${start}/>` : `${start}>${content}</${prefix}${name}>`;
  }

  function string() {
    const text = () => tag('t', { 'xml:space': oneOf([undefined, 'preserve']) }, oneOf(TEXTS));
    const run = () =>
      tag('r', {}, oneOf(['', tag('rPr', {}, tag('b', {}) + tag('sz', { val: 9 }))]) + text());
    const pronunciation = chance(0.1) ? tag('rPh', { sb: 0, eb: 1 }, text()) + tag('phoneticPr', {}) : '';
    return (chance(0.8) ? text() : run() + run()) + pronunciation;
  }

  function number() {
    const value = oneOf([1, 100, -100, 1e-9, 60_000, 60_000, 1e16]) * random();
    return oneOf([value.toFixed(below(4)), value.toPrecision(14 + below(5)), value, oneOf(ODD_NUMBERS)]);
  }

  function formula(row, column, shared) {
    const firsts = shared.flatMap((first, si) => (first <= column ? [si] : []));
    // SheetJS does not see that a formula is shared if it has a prefix.
    if (!prefix && firsts.length > 0 && chance(0.5)) return tag('f', { t: 'shared', si: oneOf(firsts) });
    const letter = oneOf(['', '', '$']) + XLSX.utils.encode_col(column + oneOf([0, 0, 1]));
    const last = oneOf(['', '$']) + Math.max(1, row - oneOf([1, 1, -1]));
    const text = oneOf([`AVERAGE(${letter}$1:${letter}${last})`, 'IF(A1&lt;2,"a",1)']);
    return tag('f', chance(0.5) ? { t: 'shared', si: shared.push(column) - 1 } : {}, text);
  }

  function content(row, column, shared) {
    const value = (text) => tag('v', {}, text);
    const result = (type, text) => [type, formula(row, column, shared) + value(text)];
    return oneOf([
      () => [oneOf([undefined, 'n']), value(number())],
      () => [undefined, value(number())],
      () => ['s', value(strings.push(tag('si', {}, string())) - 1)],
      () => ['s', value(below(strings.push(tag('si', {}, string()))))],
      () => ['inlineStr', tag('is', {}, string())],
      () =>
        oneOf([
          ['b', value(below(2))],
          ['e', value(oneOf(ERRORS))],
          [undefined, undefined],
          ['s', undefined],
        ]),
      () => result(undefined, savesOnlyZeros ? 0 : oneOf([0, number()])),
      () => result('str', savesOnlyZeros ? '' : oneOf(FORMULA_TEXTS)),
      () => [undefined, formula(row, column, shared) + oneOf(['', value(''), value()])],
    ])();
  }

  function sheet() {
    const shared = [];
    let row = 0;
    const rows = some(14, () => {
      const isNumbered = chance(referenceShare);
      row += isNumbered ? oneOf([1, 1, 1, 3]) : 1;
      let column = -1;
      const cells = some(6, () => {
        const isPlaced = chance(referenceShare);
        column += isPlaced ? oneOf([1, 1, 1, 2, 30]) : 1;
        const [t, inside] = content(row, column, shared);
        const r = isPlaced ? XLSX.utils.encode_col(column) + row : undefined;
        const s = chance(0.5) ? below(FORMAT_IDS.length + 1) : undefined;
        return gap + tag('c', { r, s, t }, inside && gap + inside + gap);
      });
      const attributes = { r: isNumbered ? row : undefined, 'x14ac:dyDescent': 0.25 };
      if (chance(0.1)) attributes.hidden = oneOf([1, 'true', 0]);
      return (
        gap + tag('row', attributes, cells.join('') || (isNumbered && referenceShare === 1 ? undefined : ''))
      );
    });
    const merges = some(2, (at) =>
      tag('mergeCell', { ref: `A${2 * at + 1}:${oneOf(['A', 'C'])}${2 * at + 2}` }),
    );
    const inside = tag('sheetData', {}, rows.join('') || undefined) + tag('mergeCells', {}, merges.join(''));
    return tag('worksheet', { xmlns: MAIN }, tag('dimension', { ref: 'A1' }) + inside);
  }

  const sheets = [sheet(), ...some(2, sheet)];
  return [
    sheets,
    {
      strings: tag('sst', {}, strings.join(gap)),
      settings: oneOf(['', '<workbookPr date1904="1"/>']),
      calculation: oneOf(['', '<calcPr fullCalcOnLoad="1"/>']),
      level: oneOf([0, 1]),
    },
  ];
}
