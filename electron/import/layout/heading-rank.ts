import { wordsOf } from '@shared/unit-column';
import { RESULT } from './words';

/** How likely the column under a heading is to hold what is reported. */
export const RANK = { setting: -2, signal: -1, unknown: 0, result: 1 };

const phrase = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`);

const SETTING = phrase(
  'wave ?length|wellenlänge|λ|lambda|m z|rt|retention|ret time|dil|dilution|verdünnung|df|multiplier|slit|gain|' +
    'path ?length|(inj|injection|sample|aliquot|final) (vol|volume|weight|wt|mass|amount|size)|einwaage|' +
    'pos|position|vial|cup|rack|well|cycle|channel',
);
/** With other words, as in "Flow time" and "Size (nm)", these head results. */
const SETTING_ALONE = /^(time|zeit|uhrzeit|heure|hora|nm)$/;
/** Says something about a result, but is not the result. */
const QUALIFIED = phrase(
  'sd|rsd|cv|stdev|dev|error|err|uncertainty|nominal|expected|exp|theoretical|true|target|assigned|limit|lo[dq]|mdl|threshold',
);
const SIGNAL = phrase('area|fläche|peak height|int|intensity|intensität|cps|abs|absorbance|signal|response');
const REPORTED = phrase(
  'conc|concn|concentration|konz|konzentration|concentración|content|gehalt|amount|result|ergebnis',
);
/** A concentration on the way to the reported one. */
const INTERMEDIATE = phrase('std|standard|calib|raw|istd');

export function rankOf(heading: string): number {
  const words = wordsOf(heading).join(' ');
  if (SETTING.test(words) || SETTING_ALONE.test(words)) return RANK.setting;
  if (SIGNAL.test(words) || QUALIFIED.test(words)) return RANK.signal;
  if (RESULT.test(heading)) return RANK.result;
  if (!REPORTED.test(words)) return RANK.unknown;
  return INTERMEDIATE.test(words) ? (RANK.unknown + RANK.result) / 2 : RANK.result;
}
