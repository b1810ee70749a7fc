import { tidyText } from '../../cells/cell';
import { checkCount, MOST_CELLS } from '../../limits';
import { codeOf, Unusual, XmlCursor } from './xml-cursor';

const [TABLE, ITEM, RUN, TEXT] = ['sst', 'si', 'r', 't'].map(codeOf);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;
const FIRST_ITEM = /^<si><t(?: xml:space="preserve")?>/;
const BETWEEN_ITEMS = /<\/t><\/si><si><t(?: xml:space="preserve")?>/;
const LAST_ITEM = '</t></si></sst>';

function entity(whole: string, name?: string, number?: string): string {
  if (name) return ENTITIES[name];
  const code = Number(`0${number}`);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
}

/** Undoes the escapes of XML, and Excel's own such as "_x000D_". */
export function unescaped(text: string): string {
  if (!/[&_\r]/.test(text)) return text;
  return text
    .replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, entity)
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll('\r\n', '\n');
}

/** The texts inside the element at the cursor, and inside its runs, but not their pronunciation. */
function joinedText(xml: XmlCursor): string {
  const { element } = xml;
  let text = '';
  xml.passAttributes();
  if (xml.isEmpty) return text;
  while (xml.nextIn(element)) {
    if (xml.element === TEXT) {
      xml.passAttributes();
      xml.passText();
      text += xml.text();
    } else if (xml.element === RUN && element !== RUN) text += joinedText(xml);
    else xml.passElement();
  }
  return text;
}

/** Reads the shared or inline string at the cursor. */
export function readString(xml: XmlCursor): string {
  return tidyText(unescaped(joinedText(xml)));
}

/** Nearly every table holds bare texts alone, and splitting those is far quicker than walking. Null for any other. */
function bareTexts(items: string): string[] | null {
  const opening = FIRST_ITEM.exec(items)?.[0];
  const end = items.lastIndexOf(LAST_ITEM);
  if (!opening || end < 0) return null;
  const texts = items.slice(opening.length, end).split(BETWEEN_ITEMS, MOST_CELLS + 1);
  checkCount('cells', texts.length);
  return texts.some((text) => text.includes('<')) ? null : texts;
}

export function readSharedStrings(part: Buffer): string[] {
  const xml = XmlCursor.into(part, 'sst');
  const strings: string[] = [];
  if (xml.isEmpty) return strings;
  const bare = bareTexts(part.toString('utf8', xml.at));
  if (bare) return bare.map((text) => tidyText(unescaped(text)));
  while (xml.nextIn(TABLE)) {
    if (xml.element !== ITEM) throw new Unusual();
    checkCount('cells', strings.push(readString(xml)));
  }
  return strings;
}
