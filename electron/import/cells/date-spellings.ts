const WEEKDAYS = [
  'monday tuesday wednesday thursday friday saturday sunday',
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miércoles jueves viernes sábado domingo',
  'lunedì martedì mercoledì giovedì venerdì sabato domenica',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
]
  .flatMap((language) => language.split(' '))
  .flatMap((name) => [name, name.slice(0, 3), name.slice(0, 2)])
  // Tuesday in three of the languages, but March in English.
  .filter((name) => name !== 'mar')
  .join('|');
const CLOCK = String.raw`\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?`;

const REWRITES: [RegExp, string][] = [
  [/[\u2010-\u2015]/g, '-'],
  [new RegExp(String.raw`^(?:${WEEKDAYS})\.?,? |,? \(?(?:${WEEKDAYS})\.?\)?$`, 'i'), ''],
  [/ (?:Uhr|h|hrs|[A-Z]{1,3}[DES]T|(?:UTC|GMT) ?[+-][\d:]+)$/, ''],
  // "Mar 1 08:15:00 CET 2025", as C and Java print it.
  [new RegExp(String.raw`^(\p{L}+ \d{1,2}) (${CLOCK})(?: [A-Z]{3,4})? (\d{4})$`, 'u'), '$1 $3 $2'],
  [new RegExp(`^(${CLOCK}),? (.+)$`, 'i'), '$2 $1'],
  [new RegExp(`(?:_| - | um | à )(${CLOCK})$`, 'i'), ' $1'],
  [/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?Z?$/, '$1-$2-$3 $4:$5:$6'],
  [/:$/, ''],
  // Oracle, and Finnish custom, write times with full stops.
  [/ (\d{1,2})\.(\d\d)\.(\d\d)((?:\.\d+)?(?: [AP]M)?)$/, ' $1:$2:$3$4'],
  [/(?<=\d{4}) (\d{1,2})\.(\d\d)$/, ' $1:$2'],
  [/ ['’](\d\d)\b/, ' $1'],
  [/^(\d\d) (\d\d) (20\d\d)\b/, '$1/$2/$3'],
];

/** A date in one of the rarer spellings, rewritten in a usual one. Other text stays no date. */
export function inUsualSpelling(text: string): string {
  return REWRITES.reduce((each, [pattern, replacement]) => each.replace(pattern, replacement), text);
}
