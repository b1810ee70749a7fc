import { least, range } from 'd3-array';

interface Field {
  text: string;
  middle: number;
}

function fieldsOf(line: string, pattern: RegExp): Field[] {
  return [...line.matchAll(pattern)].map(({ 0: text, index }) => ({ text, middle: index + text.length / 2 }));
}

/** Columns that are set apart by spaces, with tabs between them instead. */
export function spacesToTabs(text: string): string {
  const lines = text.split('\n');
  const written = lines.filter((line) => /\d/.test(line));
  const isAligned = written.filter((line) => /\S {2,}\S/.test(line)).length > 0.7 * written.length;
  const pattern = isAligned ? /\S+(?: \S+)*/g : /"[^"]*"|\S+/g;
  let full: Field[] = [];
  const placed = lines.map((line) => {
    const fields = fieldsOf(line, pattern);
    if (fields.length >= full.length || !isAligned || fields.length === 0) {
      if (fields.length > 0) full = fields;
      return fields.map((field) => field.text);
    }
    // A line with a field missing puts the others under those of the last full line.
    const cells = full.map(() => '');
    for (const { text: field, middle } of fields) {
      const column = least(range(full.length), (at) => Math.abs(full[at].middle - middle)) ?? 0;
      cells[column] = `${cells[column]} ${field}`.trim();
    }
    return cells;
  });
  return placed.map((cells) => cells.join('\t')).join('\n');
}
