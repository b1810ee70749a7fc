const UNIT = new RegExp(
  `^(?:${[
    String.raw`[([].*[)\]]|[°º℃%‰].{0,8}|[µμ]\p{L}{1,3}|(?:wt|vol) ?%|deg ?[CF]`,
    String.raw`(?![Nn]/[AaDd]$)[\p{L}\d^*×]{1,7} ?/ ?[\p{L}\d²³^. ]{0,6}[\p{L}²³]\d?(?:/\p{L}+)?`,
    '[kmunpf]?(?:g|[lL]|m|mol|s|V|Pa|Hz|M)|[ckm]?m[²³23]?|[km](?:A|N|W|J)|K|h|min|sec|pp[mbt]',
    'c[Pp]|cSt|mPa.?s|MPa|hPa|m?bar|psi|mmHg|NTU|FNU|m?AU|I?U|CFU|cfu|rpm|mOsm|Bq|dB',
    String.raw`[kmM]?Ω(?:.?cm)?|[Oo]hms?|Brix|k?cal|lbs?|oz|in|inch(?:es)?|N|seconds|minutes|hours|mg ?KOH/g|[x×]?10\^\d+/\p{L}+`,
    '[uU]nits?|pH units|counts?|[dDmMyY]{2,4}[-/.][dDmMyY/.-]+|hh:mm(?::ss)?',
  ].join('|')})$`,
  'u',
);

export function isUnit(cell: unknown): boolean {
  return typeof cell === 'string' && cell.length <= 24 && UNIT.test(cell);
}

/** Parts "12.4 mg/L" and "98%". One letter counts only after a space or decimals, since "12g" may be a lot. */
export function splitUnit(text: string): { digits: string; unit: string } {
  const [, digits, space, unit] =
    /^([^\p{L}%°]*\d)( )(10\^.*)$/u.exec(text) ??
    /^([^\p{L}%°]*\d(?:[eE][+-]?\d+)?)( ?)([\p{L}%°‰].*)$/u.exec(text) ??
    [];
  const counts =
    unit !== undefined && isUnit(unit) && (space !== '' || /[.,]/.test(digits) || !/^\p{L}$/u.test(unit));
  return counts ? { digits, unit } : { digits: text, unit: '' };
}
