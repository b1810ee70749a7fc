import { Refusal } from '@shared/refusal';
import { caution } from '@shared/schema/reading-note';
import { Parser } from 'htmlparser2';
import { tidyText, type Cell } from '../cells/cell';
import { GridBuilder, type Area, type Book } from '../grid';
import { checkCount, damaged, MOST_COLUMNS } from '../limits';

type Attributes = Record<string, string | undefined>;

/** The parser slows with the square of the depth of tags that are never closed. */
const DEEPEST = 20_000;

const span = (text: string | undefined): number =>
  Math.min(Math.max(parseInt(text ?? '') || 1, 1), MOST_COLUMNS);

/** Lays a page's tables one under another, as Excel does, with a blank row between them. */
class TableCollector {
  readonly builder = new GridBuilder();
  private rowNumber = 1;
  private cells: Cell[] = [];
  private column = 0;
  private spanning: Area[] = [];
  private open: { text: string; attributes: Attributes } | null = null;
  private inRow = false;
  private inCode = false;
  private depth = 0;

  onopentag(name: string, attributes: Attributes): void {
    if (++this.depth > DEEPEST) throw damaged();
    if (name === 'script' || name === 'style') this.inCode = true;
    else if (name === 'table') this.endRow();
    else if (name === 'tr') {
      this.endRow();
      this.inRow = true;
    } else if (name === 'td' || name === 'th') {
      this.endCell();
      this.inRow = true;
      this.open = { text: '', attributes };
    } else if (name === 'br' || name === 'p' || name === 'div') this.ontext(' ');
    else if (name === 'sup') this.ontext('^');
  }

  ontext(text: string): void {
    if (this.open && !this.inCode) this.open.text += text;
  }

  onclosetag(name: string): void {
    this.depth--;
    if (name === 'script' || name === 'style') this.inCode = false;
    else if (name === 'td' || name === 'th') this.endCell();
    else if (name === 'tr' || name === 'table') this.endRow();
    if (name === 'table') {
      this.rowNumber++;
      this.spanning = [];
    }
  }

  private endCell(): void {
    if (!this.open) return;
    const { text, attributes } = this.open;
    this.open = null;
    for (const { left, right } of this.spanning)
      if (this.column + 1 >= left && this.column < right) this.column = right;
    const shown = tidyText(text.replace(/\s+/g, ' '));
    // Excel and LibreOffice keep the unrounded number beside what they show.
    const stored = Number(attributes['x:num'] || attributes.sdval || NaN);
    const isRounded =
      Number.isFinite(stored) && /^-?[\d ]*[.,]?[\d ]*([.,]\d+)?$/.test(shown) && !/^0\d|\..*\./.test(shown);
    this.cells[this.column] = isRounded ? stored : shown;
    const [top, left] = [this.rowNumber, this.column + 1];
    const area = {
      top,
      left,
      bottom: top + span(attributes.rowspan) - 1,
      right: left + span(attributes.colspan) - 1,
    };
    if (area.bottom > top || area.right > left) this.builder.merges.push(area);
    if (area.bottom > top) this.spanning = [...this.spanning, area].sort((a, b) => a.left - b.left);
    this.column = area.right;
    checkCount('columns', left);
  }

  private endRow(): void {
    this.endCell();
    if (!this.inRow) return;
    this.builder.add(this.rowNumber++, this.cells);
    this.spanning = this.spanning.filter(({ bottom }) => bottom >= this.rowNumber);
    [this.cells, this.column, this.inRow] = [[], 0, false];
  }
}

export function readHtml(html: string): Book {
  if (!/<table[\s>]/i.test(html))
    throw new Refusal('The file is not a workbook: it is a web page or XML document with no table in it.');
  const collector = new TableCollector();
  new Parser(collector).end(html);
  const grid = collector.builder.finish();
  const isWhole = /<\/table/i.test(html.slice(html.toLowerCase().lastIndexOf('<td')));
  return {
    sheets: [{ name: 'Sheet1', hidden: false, grid: () => grid }],
    notes: isWhole
      ? []
      : [caution('The file ends in the middle of its table, so it may be incomplete. Check the last row.')],
  };
}
