import { Refusal } from '@shared/refusal';

/** A number typed with a decimal point or a decimal comma. */
export function parseTypedNumber(typed: string): number {
  const plain = typed.trim().replace('−', '-').replace(',', '.');
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  if (Number.isFinite(value)) return value;
  throw new Refusal(plain === '' ? 'Enter a number.' : `"${typed.trim()}" is not a number.`);
}

/** Without the binary noise of 0.1 + 0.2. */
export function numberText(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** Numbers parted by spaces or semicolons, or by commas where those cannot be decimal ones. */
export function parseTypedNumbers(typed: string): number[] {
  const words = typed.split(/[\s;]+/).map((word) => word.replace(/,$/, ''));
  return words
    .flatMap((word) => (/,.*[,.]|\..*,/.test(word) ? word.split(',') : word))
    .filter((word) => word !== '')
    .map(parseTypedNumber);
}
