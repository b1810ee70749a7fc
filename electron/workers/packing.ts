// A long column of text is slow to copy between processes, and mostly repeats a few words. It crosses as codes.
import type { Steps } from '../files/gently';

const TEXTS_IN_A_STEP = 20_000;

interface PackedTexts {
  distinctTexts: string[];
  codes: Int32Array;
}

/** A message in which some lists of texts are `PackedTexts`. */
export type Packed<Message> = { readonly packed: unknown; readonly of?: Message };

const isLongTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > TEXTS_IN_A_STEP && typeof value[0] === 'string';
const isRecord = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;
const isPackedTexts = (value: unknown): value is PackedTexts => isRecord(value) && 'distinctTexts' in value;

function* packTexts(texts: string[]): Steps<PackedTexts> {
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(texts.length);
  const encode = (start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      const known = codeOf.get(texts[at]);
      codes[at] = known ?? codeOf.size;
      if (known === undefined) codeOf.set(texts[at], codes[at]);
    }
  };
  for (let start = 0; start < texts.length; start += TEXTS_IN_A_STEP) {
    encode(start, Math.min(start + TEXTS_IN_A_STEP, texts.length));
    yield;
  }
  return { distinctTexts: [...codeOf.keys()], codes };
}

function* unpackTexts({ distinctTexts, codes }: PackedTexts): Steps<string[]> {
  const texts = new Array<string>(codes.length);
  codes.forEach((code, at) => (texts[at] = distinctTexts[code]));
  yield;
  return texts;
}

/** A copy of plain objects and lists of them, with the parts replaced that `replace` has work for. */
function* replacing(value: unknown, replace: (part: unknown) => Steps<unknown> | false): Steps<unknown> {
  const replacement = replace(value);
  if (replacement) return yield* replacement;
  const isList = Array.isArray(value) && isRecord(value[0]);
  if (!isList && !isRecord(value)) return value;
  const entries: [string, unknown][] = [];
  for (const [key, part] of Object.entries(value)) entries.push([key, yield* replacing(part, replace)]);
  return isList ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

export function* pack<Message>(message: Message): Steps<Packed<Message>> {
  return { packed: yield* replacing(message, (part) => isLongTexts(part) && packTexts(part)) };
}

export function* unpack<Message>({ packed }: Packed<Message>): Steps<Message> {
  return (yield* replacing(packed, (part) => isPackedTexts(part) && unpackTexts(part))) as Message;
}
