import { isUtf8 } from 'node:buffer';
import { Refusal } from '@shared/refusal';
import { nameKey } from '@shared/table';
import iconv from 'iconv-lite';

export interface Decoded {
  text: string;
  encoding: string;
  /** Nothing in the file says which code page it is in. */
  guessed: boolean;
  /** The guess rests on the names that were looked for. */
  fromNames: boolean;
}

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const SAMPLE_BYTES = 65_536;
const WESTERN = ['windows-1252', 'windows-1250', 'macintosh', 'cp850'];
const OTHERS = [
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'cp852',
  'cp866',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];
const ODDITY = /\ufffd|\P{ASCII}·|\p{Ll}(?:[^\p{L}\p{ASCII}\s°’–—·]|(?!\p{ASCII})\p{Lu})\p{Ll}/gu;
const LAB_SYMBOL = /°[CF]\b|(?<!\p{L})µ(?:[glLmS]|mol)\b/gu;

function unmarkedUtf16(sample: Buffer): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  return zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8 ? 'utf-16be' : undefined;
}

function declared(sample: Buffer): string | undefined {
  const name = /<(?:\?xml|meta)[^<>]{0,200}(?:encoding|charset)=["']?([\w-]+)/i.exec(
    sample.toString('latin1'),
  )?.[1];
  if (!name || /^utf|^unicode/i.test(name) || !iconv.encodingExists(name)) return undefined;
  return /^iso-8859-1$/i.test(name) ? 'windows-1252' : name;
}

/** The code page under which the fewest words have a symbol or a capital in their middle, and most units make sense. */
function likeliestCodePage(sample: Buffer): string {
  const asUtf8 = sample.toString().match(/\P{ASCII}/gu) ?? [];
  // UTF-8 with a stray byte or two.
  if (asUtf8.filter((character) => character === '\ufffd').length < asUtf8.length / 3) return 'utf-8';
  if (/[\xc0-\xff]{4}/.test(sample.toString('latin1'))) return 'windows-1251';
  const oddities = WESTERN.map((page) => {
    const text = iconv.decode(sample, page);
    return (text.match(ODDITY)?.length ?? 0) - (text.match(LAB_SYMBOL)?.length ?? 0);
  });
  return WESTERN[oddities.indexOf(Math.min(...oddities))];
}

/** The first code page in which the text holds all the names. */
function codePageSpelling(sample: Buffer, names: readonly string[], likeliest: string): string | undefined {
  const keys = names.filter((name) => /\P{ASCII}/u.test(name)).map(nameKey);
  return [likeliest, ...WESTERN, ...OTHERS].find((page) => {
    const text = nameKey(iconv.decode(sample, page));
    return keys.every((key) => text.includes(key));
  });
}

export function decode(bytes: Buffer, chosen: string | undefined, names: readonly string[] = []): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen))
    throw new Refusal(
      `The encoding "${chosen}" is not known. Try utf-8, utf-16le or a code page such as windows-1250.`,
    );
  // Some exports put the mark of UTF-8 before text in a code page.
  const isMislabelled = bytes.toString('hex', 0, 3) === 'efbbbf' && !isUtf8(bytes);
  const body = isMislabelled ? bytes.subarray(3) : bytes;
  const sample = body.subarray(0, SAMPLE_BYTES);
  const start = sample.toString('hex', 0, 4);
  const known =
    MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    chosen ??
    unmarkedUtf16(sample) ??
    (isUtf8(bytes) ? 'utf-8' : declared(sample));
  const likeliest = known ?? likeliestCodePage(sample);
  const encoding = known ?? codePageSpelling(sample, names, likeliest) ?? likeliest;
  return {
    text: iconv.decode(body, encoding),
    encoding,
    guessed: known === undefined,
    fromNames: encoding !== likeliest,
  };
}
