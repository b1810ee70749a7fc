import { nameKey } from '@shared/table';

export type Quantity = 'target' | 'sigma' | 'cv' | 'allowableError' | 'uncertainty';

/** What a column of a table of targets holds. Any other column may pick a chart or a lot. */
export interface TargetHeading {
  quantity: Quantity;
  /** The heading says "%", or something else in brackets, which is then a unit. */
  scale: 'percent' | 'unit' | 'unsaid';
  /** An expanded uncertainty is twice the standard one. */
  isExpanded: boolean;
}

const QUALIFIER = /^(target|assigned|lab|lot|manufacturer'?s?|peer|fixed) (?=.)/;
const NAMES: [Quantity, RegExp][] = [
  [
    'target',
    /^(mean|target|value|(target|assigned) value|mittelwert|sollwert|zielwert|cible|moyenne|media)$/,
  ],
  ['sigma', /^(1 ?)?(s ?d|sigma|σ|s|st ?d? ?dev|standard deviation|standardabweichung|[ée]cart type)$/],
  ['cv', /^(c ?v|rsd|vk|coefficient of variation)$/],
  ['allowableError', /^(tea|ate|(total )?allowable (total )?error|total error allowable)$/],
  [
    'uncertainty',
    /^(u ?(ref|cal|cref|target)?|((standard|expanded|target'?s?) )*uncertainty( of (the )?target)?)$/,
  ],
];

export function targetHeading(text: string): TargetHeading | null {
  const words = nameKey(text)
    .replace(/[([].*[)\]]|[%._-]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const unqualified = words.replace(QUALIFIER, '');
  // "Value" alone heads results.
  if (words === 'value') return null;
  const quantity = NAMES.find(([, name]) => name.test(words) || name.test(unqualified))?.[0];
  if (!quantity) return null;
  const hasUnit = /[([][^)\]]*\/[^)\]]*[)\]]/.test(text);
  return {
    quantity,
    scale: text.includes('%') ? 'percent' : hasUnit ? 'unit' : 'unsaid',
    isExpanded: quantity === 'uncertainty' && /expanded|k ?= ?2/i.test(text),
  };
}

const REMARKS = /^(comments?|remarks?|notes?|date|expir.*|operator|analyst|user|entered by|source|n)$/i;

/** Such a column picks nothing, even where the results have one of the same name. */
export function isRemarkHeading(text: string): boolean {
  return REMARKS.test(text.trim());
}

/** A sheet so named holds targets, where another with means and SDs may hold last month's statistics. */
export function namesTargets(sheetName: string): boolean {
  return /target|assigned|standard|insert|manufact|lots?\b|limits|soll|ziel|cible|diana/i.test(sheetName);
}
