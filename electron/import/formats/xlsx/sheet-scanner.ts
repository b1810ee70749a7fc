import * as XLSX from 'xlsx';
import { tidyText, UNSAVED_FORMULA, type Cell } from '../../cells/cell';
import { GridBuilder, type Grid } from '../../grid';
import { MOST_COLUMNS } from '../../limits';
import { areaOf, ERRORS, OTHER_ERROR, type NumberReader } from '../sheet-cells';
import { copied, sumsUp, sumsUpAbove } from '../total-formulas';
import { PlainCell } from './plain-cells';
import { PlainRowTags } from './plain-rows';
import { readString, unescaped } from './strings';
import { codeOf, Unusual, XmlCursor } from './xml-cursor';

const [SHEET_DATA, ROW, CELL, VALUE, FORMULA, INLINE] = ['sheetData', 'row', 'c', 'v', 'f', 'is'].map(codeOf);
const [REFERENCE, STYLE, TYPE, HIDDEN, SHARED_AS] = ['r', 's', 't', 'hidden', 'si'].map(codeOf);
const [NUMBER, SHARED_TEXT, INLINE_TEXT] = ['n', 's', 'inlineStr'].map(codeOf);
const [FORMULA_TEXT, BOOLEAN, ERROR] = ['str', 'b', 'e'].map(codeOf);
const TRUE = ['1', 'true'].map(codeOf);
const KNOWN_ERRORS = Object.values(ERRORS);
const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z\d:]+)["']/g;

/** What a sheet's cells refer to. */
export interface Lookups {
  strings: string[];
  /** By the number of the style. */
  numberReaders: NumberReader[];
}

export interface ScannedSheet {
  grid: Grid;
  cellCount: number;
  /** Some formula was saved with a result of zero or nothing. */
  hasEmptyResults: boolean;
  /** Some formula was saved with any other result. */
  hasResults: boolean;
}

interface SharedFormula {
  text: string;
  row: number;
  column: number;
}

/** One pass over the bytes of a sheet, straight into the columns of a grid. */
class SheetScanner {
  private readonly builder = new GridBuilder();
  private readonly plain: PlainCell;
  private readonly plainTags: PlainRowTags;
  private readonly sharedFormulas = new Map<number, SharedFormula>();
  /** Counted from 1. */
  private row = 0;
  /** Counted from 0. */
  private column = -1;
  private cellCount = 0;
  private hasEmptyResults = false;
  private hasResults = false;
  /** The last number or truth value, before its format gave it a meaning. */
  private stored = 0;

  constructor(
    private readonly xml: XmlCursor,
    private readonly lookups: Lookups,
    private readonly forgetsResults: boolean,
  ) {
    this.plain = new PlainCell(xml.bytes);
    this.plainTags = new PlainRowTags(xml.bytes);
  }

  scan(): ScannedSheet {
    const { xml, builder } = this;
    if (!xml.isEmpty) while (this.openPlainRow() || this.openRow()) this.readRow();
    const rest = xml.rest();
    if (!/<\/(\w+:)?worksheet>\s*$/.test(rest.slice(-200))) throw new Unusual();
    for (const [, range] of rest.matchAll(MERGE)) builder.merges.push(areaOf(XLSX.utils.decode_range(range)));
    const { cellCount, hasEmptyResults, hasResults } = this;
    return { grid: builder.finish(), cellCount, hasEmptyResults, hasResults };
  }

  private openPlainRow(): boolean {
    const { xml, plainTags } = this;
    const end = plainTags.passOpening(xml.at);
    if (end < 0 || plainTags.number <= this.row) return false;
    this.row = plainTags.number;
    xml.at = end;
    xml.isEmpty = false;
    return true;
  }

  /** Gives false at the end of the sheet's data. */
  private openRow(): boolean {
    const { xml, row: above } = this;
    const start = xml.at;
    if (!xml.nextIn(SHEET_DATA)) return false;
    if (xml.element !== ROW) throw new Unusual();
    let isHidden = false;
    this.row++;
    while (xml.nextAttribute()) {
      if (xml.attribute === REFERENCE) this.row = xml.count();
      else if (xml.attribute === HIDDEN) isHidden = TRUE.includes(xml.code());
    }
    if (this.row <= above) throw new Unusual();
    if (isHidden) this.builder.hiddenRows.add(this.row);
    else if (!xml.isEmpty) this.plainTags.learn(start, xml.at);
    return true;
  }

  private readRow(): void {
    this.column = -1;
    if (!this.xml.isEmpty)
      for (this.readPlainCells(); this.hasAnotherCell(); this.readPlainCells()) this.readCell();
    this.builder.endRow(this.row);
  }

  private hasAnotherCell(): boolean {
    const { xml } = this;
    const end = this.plainTags.passClosing(xml.at);
    if (end < 0) return xml.nextIn(ROW);
    xml.at = end;
    return false;
  }

  /** Stops at the first cell that needs more thought, or at the end of the row. */
  private readPlainCells(): void {
    const { xml, plain, builder, lookups } = this;
    for (let end = plain.read(xml.at, this.row); end >= 0; end = plain.read(end, this.row)) {
      const { column, value, style, isShared } = plain;
      if (column <= this.column || column >= MOST_COLUMNS) return;
      if (isShared && lookups.strings[value] === undefined) return;
      if (isShared) builder.set(column, lookups.strings[value]);
      else if (style < 0) builder.setNumber(column, value);
      else builder.set(column, this.formatted(value, style));
      this.column = column;
      this.cellCount++;
      xml.at = end;
    }
  }

  private readCell(): void {
    const { xml, column: before } = this;
    if (xml.element !== CELL) throw new Unusual();
    let type = NUMBER;
    let style = -1;
    this.column++;
    while (xml.nextAttribute()) {
      if (xml.attribute === REFERENCE) this.column = xml.columnIn(this.row);
      else if (xml.attribute === STYLE) style = xml.count();
      else if (xml.attribute === TYPE) type = xml.code();
    }
    if (this.column <= before || this.column >= MOST_COLUMNS) throw new Unusual();
    if (xml.isEmpty) return;
    this.cellCount++;
    this.builder.set(this.column, this.readContent(type, style));
  }

  private readContent(type: number, style: number): Cell {
    const { xml } = this;
    let cell: Cell | undefined;
    let hasFormula = false;
    while (xml.nextIn(CELL)) {
      if (xml.element === VALUE) {
        xml.passAttributes();
        xml.passText();
        cell = this.valueAs(type, style);
      } else if (xml.element === FORMULA && cell === undefined) hasFormula = this.readFormula();
      else if (xml.element === INLINE && type === INLINE_TEXT) cell = readString(xml);
      else throw new Unusual();
    }
    if (!hasFormula) return cell ?? '';
    if (cell === undefined || this.forgetsResults) return UNSAVED_FORMULA;
    const isNumeric = type === NUMBER || type === BOOLEAN;
    if (isNumeric ? this.stored : cell !== '') this.hasResults = true;
    else this.hasEmptyResults = true;
    return isNumeric && !Number.isFinite(this.stored) ? UNSAVED_FORMULA : cell;
  }

  /** Undefined if no value was saved. */
  private valueAs(type: number, style: number): Cell | undefined {
    const { xml } = this;
    if (!xml.hasValue) return type === FORMULA_TEXT ? '' : undefined;
    if (type === NUMBER) return this.readNumber(style);
    if (type === SHARED_TEXT) {
      const text = this.lookups.strings[xml.count()];
      if (text === undefined) throw new Unusual();
      return text;
    }
    if (type === FORMULA_TEXT) return tidyText(unescaped(xml.text()));
    if (type === ERROR) return KNOWN_ERRORS.find((error) => error === xml.text()) ?? OTHER_ERROR;
    if (type !== BOOLEAN) throw new Unusual();
    this.stored = Number(TRUE.includes(xml.code()));
    return this.stored ? 'TRUE' : 'FALSE';
  }

  private readNumber(style: number): Cell {
    let value = this.xml.decimal();
    if (Number.isNaN(value)) {
      const text = this.xml.text();
      value = Number(text);
      if (!/^\s*[-+.\deE]+\s*$/.test(text) || Number.isNaN(value)) return this.readMisfit(text);
    }
    this.stored = value;
    return Number.isFinite(value) ? this.formatted(value, style) : '#NUM!';
  }

  private formatted(value: number, style: number): Cell {
    const { numberReaders } = this.lookups;
    return style >= 0 && style < numberReaders.length ? numberReaders[style](value) : value;
  }

  /** Some programs save "NaN" as a number, or "12,5", which must not be cut short to 12. */
  private readMisfit(written: string): Cell {
    const text = tidyText(unescaped(written));
    this.stored = parseFloat(text);
    return Number.isFinite(this.stored) ? text : '#NUM!';
  }

  /** Notes a row of totals, and tells whether the cell has a formula after all. */
  private readFormula(): boolean {
    const { xml, row, column } = this;
    let sharedAs = -1;
    while (xml.nextAttribute()) if (xml.attribute === SHARED_AS) sharedAs = xml.count();
    xml.passText();
    let text: string;
    if (xml.hasValue) {
      text = xml.text();
      if (sharedAs >= 0) this.sharedFormulas.set(sharedAs, { text: sumsUp(text) ? text : '', row, column });
    } else {
      const first = this.sharedFormulas.get(sharedAs);
      if (!first) return false;
      text = first.text && copied(first.text, row - first.row, column - first.column);
    }
    if (text && sumsUpAbove(text, row, column + 1)) this.builder.totalRows.add(row);
    return true;
  }
}

/** With `forgetsResults`, every formula counts as one with no saved result. */
export function scanSheet(part: Buffer, lookups: Lookups, forgetsResults = false): ScannedSheet {
  return new SheetScanner(XmlCursor.into(part, 'sheetData'), lookups, forgetsResults).scan();
}
