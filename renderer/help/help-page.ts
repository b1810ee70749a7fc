import { Marked, type Token, type Tokens } from 'marked';

/** The text under one heading. */
export interface Passage {
  /** Where a link to it leads: "printing#exports". */
  place: string;
  heading: string;
  text: string;
}

export interface HelpPage {
  name: string;
  title: string;
  html: string;
  passages: Passage[];
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function plainText(tokens: Token[]): string {
  const texts = tokens.map((token): string => {
    if (token.type === 'list') return (token as Tokens.List).items.map((item) => plainText([item])).join(' ');
    if (token.type === 'table') {
      const { header, rows } = token as Tokens.Table;
      return [header, ...rows].flatMap((row) => row.map((cell) => plainText(cell.tokens))).join(' · ');
    }
    if ('tokens' in token && token.tokens) return plainText(token.tokens);
    return 'text' in token ? String(token.text) : ' ';
  });
  return texts.join('').replace(/\s+/g, ' ');
}

/** As GitHub makes it, so that one link works in both places. */
function anchorOf(heading: Token): string {
  return plainText([heading])
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** Where a link leads within the help, or null if it leads out of it. */
function placeOf(href: string, from: string): string | null {
  const [whole, name = from, anchor = ''] = /^(?:(?:\.\/)?([\w-]+)\.md)?(#.*)?$/.exec(href) ?? [];
  return whole ? name + decodeURIComponent(anchor) : null;
}

function passagesOf(name: string, tokens: Token[]): Passage[] {
  const passages: Passage[] = [];
  for (const token of tokens) {
    const text = plainText([token]);
    if (token.type === 'heading')
      passages.push({ place: `${name}#${anchorOf(token)}`, heading: text, text: '' });
    else if (passages.length > 0 && text.trim()) passages[passages.length - 1].text += `${text} `;
  }
  return passages;
}

/** `pictures` gives the address of each file in docs/images by its path from docs/. */
export function helpPage(name: string, markdown: string, pictures: Record<string, string>): HelpPage {
  const marked = new Marked({
    renderer: {
      heading(token) {
        // The dialog's own title is the h2.
        const tag = `h${Math.min(6, token.depth + 2)}`;
        return `<${tag} tabindex="-1" data-anchor="${anchorOf(token)}">${this.parser.parseInline(token.tokens)}</${tag}>`;
      },
      link({ href, text, tokens }) {
        const words = this.parser.parseInline(tokens);
        const place = placeOf(href, name);
        if (place) return `<a href="#" data-place="${escaped(place)}">${words}</a>`;
        // The app opens nothing outside itself, so an address is shown to be copied.
        return href.startsWith('http') && href !== text ? `${words} (${escaped(href)})` : words;
      },
      image({ href, text }) {
        const address = pictures[href.replace(/^\.\//, '')];
        return address ? `<img src="${escaped(address)}" alt="${escaped(text)}">` : escaped(text);
      },
      html: ({ text }) => {
        if (text.startsWith('<!--')) return '';
        return /^<\/?(br|kbd|sub|sup) ?\/?>$/.test(text) ? text : escaped(text);
      },
    },
  });
  const passages = passagesOf(name, marked.lexer(markdown));
  return {
    name,
    title: passages[0]?.heading ?? name,
    html: marked.parse(markdown, { async: false }),
    passages,
  };
}
