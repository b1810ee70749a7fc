import type { Cell } from '../cells/cell';

const anyOf = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*\n\s*/)
    .join('|')})`;

const STATISTIC = anyOf(String.raw`
  mean|average|avg|median|(?:sub-?)?totals?|sum|count|summary|statistics|variance|x-?bar|x̄
  s\.? ?d|st\.? ?d?\.? ?dev(?:\.?[sp])?|std|standard (?:deviation|error)|sigma|rsd|c\.?v|sem|cpk?|ppk?
  min(?:imum)?|max(?:imum)?|range|n|s|target|nominal|[ul][cswa]l|(?:upper|lower)(?: \w+)? limit
  moyenne|[ée]cart[- ]type|somme|m[ée]diane|cible|mittelwert|mittel|mw|standardabweichung|stabw|summe|anzahl|gesamt|sollwert
  m[ée]dia|promedio|desviaci[óo]n(?: \p{L}+)?|desvio(?: \p{L}+)?|suma|totale|gemiddelde?|totaal|medel(?:värde)?|średnia|среднее|итого
`);
const QUALIFIER = anyOf(String.raw`
  grand|overall|monthly|weekly|daily|page|batch|lot|period|relative|value|result|results|of|all|for|the
  (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|[+±-] ?\d ?(?:sd?|σ)
`);
const SUMMARY = new RegExp(
  `^(?:${QUALIFIER} )*(?:${STATISTIC}|[+±-] ?\\d ?(?:sd?|σ))(?: ?${QUALIFIER})*$`,
  'iu',
);

/** "Mean", "Std. dev.:", "%RSD (n = 24)". */
export function isSummaryWord(cell: Cell): boolean {
  if (typeof cell !== 'string' || cell.length > 50) return false;
  return SUMMARY.test(
    cell
      .replace(/\(.*\)|[%:=]|\.$/g, ' ')
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/\.$/, ''),
  );
}

/** Summary words that are also initials, first names or names of control levels. */
export function mayBeAName(word: string): boolean {
  return /^(\p{L}{1,3}|target|nominal|total|media|sigma)$/iu.test(word);
}

/** A rule of dashes, a page number or a remark after "#". */
export function isPageFurniture(text: string): boolean {
  return /^([-=_*+ ]{3,}|```\w*|[-= ]*(page|seite|página|pagina):? ?\d+( ?(of|von|de|sur|\/) ?\d+)?[-= ]*|#( .*|))$/i.test(
    text,
  );
}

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
