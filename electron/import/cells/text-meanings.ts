import type { WrittenDate } from './calendar';
import { kindOf, type CellKind } from './cell';
import { writtenDate } from './dates';
import { usualDate } from './usual-dates';

const KINDS: CellKind[] = ['blank', 'date', 'time', 'number', 'missing', 'text'];
const UNKNOWN = 0;
const DATE = KINDS.indexOf('date');
const [NO_DATE, UNDOTTED, DOTTED] = [1, 2, 3];
const ORDERS = 3;

/** What each of a column's texts is, worked out once, by its place among them. */
export class TextMeanings {
  private readonly kinds: Uint8Array;
  private readonly dateForms: Uint8Array;
  /** Day first, month first and year first, for each text. */
  private dates: Float64Array | undefined;

  constructor(private readonly texts: readonly string[]) {
    this.kinds = new Uint8Array(texts.length);
    this.dateForms = new Uint8Array(texts.length);
  }

  kind(place: number): CellKind {
    if (this.kinds[place] === UNKNOWN) {
      const date = usualDate(this.texts[place]);
      if (date) this.keep(place, date);
      this.kinds[place] = date ? DATE : KINDS.indexOf(kindOf(this.texts[place]));
    }
    return KINDS[this.kinds[place]];
  }

  date(place: number): WrittenDate | null {
    if (this.dateForms[place] === UNKNOWN) this.keep(place, writtenDate(this.texts[place]));
    const { dates } = this;
    const form = this.dateForms[place];
    if (!dates || form === NO_DATE) return null;
    const at = ORDERS * place;
    return { dmy: dates[at], mdy: dates[at + 1], ymd: dates[at + 2], dotted: form === DOTTED };
  }

  private keep(place: number, date: WrittenDate | null): void {
    this.dateForms[place] = NO_DATE;
    if (!date) return;
    this.dateForms[place] = date.dotted ? DOTTED : UNDOTTED;
    this.dates ??= new Float64Array(ORDERS * this.texts.length);
    this.dates[ORDERS * place] = date.dmy;
    this.dates[ORDERS * place + 1] = date.mdy;
    this.dates[ORDERS * place + 2] = date.ymd;
  }
}
