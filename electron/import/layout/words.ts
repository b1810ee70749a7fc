import { wordsOf } from '@shared/unit-column';
import type { Cell } from '../cells/cell';

const anyOf = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*\n\s*/)
    .join('|')})`;

/** Without accents, and with no full stops or hyphens; see `plain`. */
const STATISTIC = anyOf(String.raw`
  mean|average|avg|median|(?:sub ?)?totals?|sum|count|number|summary|statistics|variance|x ?bar|x̄|highest|lowest|bias
  s ?d|st ?d? ?dev(?:iation| ?[sp])?|std(?: err(?:or)?)?|standard (?:dev(?:iation)?|error)|sigma|σ|rsd|c ?v|sem|cpk?|ppk?
  min(?:imum|imo)?|max(?:imum|imo)?|range|n|s|target|nominal|[ul][cswa]l|(?:upper|lower)(?: \w+)? limit
  coeff?(?:icient|iciente)? (?:of|de) varia\w+|(?:number|no|nombre|nb|numero) (?:of|de) \p{L}+
  moy(?:enne)?|ecart ?type|somme|mediane|cible|nombre|effectif|etendue
  mittel(?:wert)?|durchschnitt|mw|st(?:andar)?d? ?abw(?:eichung)?|stabw|streuung|spannweite|varianz|vk
  variationskoeffizient|summe|anzahl(?: \p{L}+)?|gesamt|sollwert|zielwert
  media|mediana|promedio|desv(?:iacion|io)?(?: \p{L}+)?|dev(?:iazione)? (?:st|std|standard)|suma|soma|somma|recuento|rango|varianza
  totale|conteggio|gemiddelde?|standaard(?:afwijking|deviatie)|aantal|totaal|medel(?:varde)?|standardavvikelse
  srednia|odchylenie(?: \p{L}+)?|среднее|итого|平均[值値]?|标准偏?差|標準偏差|合[计計]
`);
const QUALIFIER = anyOf(String.raw`
  grand|overall|monthly|weekly|daily|page|batch|lot|period|relative|rel|value|result|results|rows|records|of|all|for|the
  generale?|globale?|valeur|valor
  (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[+±-] ?\d ?(?:sd?|σ)
`);
const SUMMARY = new RegExp(
  `^(?:${QUALIFIER} )*(?:${STATISTIC}|[+±-] ?\\d ?(?:sd?|σ))(?: ?${QUALIFIER})*$`,
  'iu',
);

function plain(label: string): string {
  return label
    .normalize('NFD')
    .replace(/(?<!x)\p{M}/giu, '')
    .replace(/\(.*\)|[%:=.]|(?<=[\p{L}.])-(?=\p{L})/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** "Mean", "Std. dev.:", "%RSD (n = 24)". */
export function isSummaryWord(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length <= 50 && SUMMARY.test(plain(cell));
}

/** Summary words that are also initials, first names or names of control levels. */
export function mayBeAName(word: string): boolean {
  return /^(\p{L}{1,3}|target|nominal|total|media|sigma)$/iu.test(word);
}

const FURNITURE = new RegExp(
  `^${anyOf(String.raw`
    [-=_*+ ]{3,}|:?-{3,}:?|\x60{3}\w*|#(?: .*)?
    [-= ]*(?:page|seite|página|pagina):? ?\d+(?: ?(?:of|von|de|sur|/) ?\d+)?[-= ]*
    \(?(?:continued|cont'?d\.?|fortsetzung|suite|continuación)(?: (?:on|from) .*| overleaf)?\)?
  `)}$`,
  'i',
);

/** A rule of dashes, a page number or a remark after "#". */
export function isPageFurniture(text: string): boolean {
  return FURNITURE.test(text);
}

/** "#12" and "#REF!" begin none. */
export function beginsComment(line: string): boolean {
  return /^(# |#\p{L}\p{Ll}{2}|\/\/ ?\p{L})/u.test(line);
}

/** What a report prints at the foot of each page. */
export function isPageFooter(line: string): boolean {
  return /^(printed|gedruckt|imprimé|impreso):? .*\d{4}|^(page|seite|página|pagina):? \d+( ?(of|von|de|sur|\/) ?\d+)?$/i.test(
    line,
  );
}

export function isSignature(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^((checked|reviewed|approved|signed|verified) by|geprüft|freigegeben|vérifié par|revisado por)/i.test(
      cell,
    )
  );
}

/** "* repeated", "(1) diluted", "END", "12 rows in set". */
export function isClosingNote(text: string): boolean {
  return /^([*†‡¹²³]+|\(\w\)|\[\w\]) ?\p{L}{2}|^\W*(end|eof|ende|fin)\W*$|^\(?\d+ (rows?|records?)\b/iu.test(
    text,
  );
}

const LIMIT = 'limits?|spec\\w*( limits?)?|tolerance';
const ANNOTATION = new RegExp(
  `^${anyOf(String.raw`
    units?|einheit|range|target|reference( range)?|offset|mass|m/z|wavelength|lo[dqr]|[mi]dl|[ul]sl
    ((upper|lower|min|max|detection|reporting)\.? )?(${LIMIT})
  `)}( ?\\(.*\\))?:?$`,
  'i',
);

/** Labels a row under the names that says more about each column. */
export function isAnnotation(cell: Cell): boolean {
  return typeof cell === 'string' && ANNOTATION.test(cell);
}

export const RESULT =
  /^(results?|values?|measured|measurement|reading|ergebnis|messwert|wert|r[ée]sultat|valeur|resultado|valor)\b/i;

const NUMBERED = String.raw`(?:[ _.-]*(?:no|nr|num|number|id|code|#|n°)\.?)`;

/** A heading over things that are told apart, not measured. */
export function namesAnIdentifier(name: string): boolean {
  const thing =
    'lot|batch|charge|lote|sample|probe|specimen|subgroup|group|run|serial|order|barcode|accession|vial|well|item|test';
  return new RegExp(
    `^(?:(?:(?:reagent|control|qc|kit)[ _])?(?:${thing})${NUMBERED}?|${NUMBERED}|.*[ _]${NUMBERED})$`,
    'i',
  ).test(name);
}

const SERIES_NAME =
  /^(analyte?|test|assay|analysis|param(eter)?|component|compound|element|isotope|determinand|measurand|substance|precursor|peptide|method|(control|qc)( level)?|level|komponente|substanz)( name| code)?$/;

/** A heading over what was measured, in a table that holds several such things. */
export function namesSeries(name: string): boolean {
  return SERIES_NAME.test(wordsOf(name).join(' ')) && !/\d|#/.test(name);
}
