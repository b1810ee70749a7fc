interface Choice {
  label: string;
  options: { value: string | undefined; label: string }[];
}

function choice(label: string, unset: string, labels: Record<string, string>): Choice {
  const others = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return { label, options: [{ value: undefined, label: unset }, ...others] };
}

const AUTOMATIC = 'Automatic';

/** The reading options that are chosen from a list. */
export const CHOICES = {
  belowLimit: choice('Results like <5', 'Missing', {
    limit: 'The limit',
    half: 'Half the limit',
    zero: 'Zero',
  }),
  aboveLimit: choice('Results like >90', 'Missing', { limit: 'The limit' }),
  decimal: choice('Decimal mark', AUTOMATIC, { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' }),
  dates: choice('Dates', AUTOMATIC, { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }),
  delimiter: choice('Separator', AUTOMATIC, {
    comma: 'Comma',
    semicolon: 'Semicolon',
    tab: 'Tab',
    bar: 'Bar (|)',
    space: 'Spaces',
    none: 'None: one column',
  }),
  encoding: choice('Encoding', AUTOMATIC, {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16',
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1257': 'Baltic',
    shift_jis: 'Japanese',
    gbk: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    'euc-kr': 'Korean',
    cp850: 'DOS',
    macintosh: 'Old Macintosh',
  }),
};
