import { Refusal } from '@shared/refusal';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
export function parseNumber(flag: string, typed: string): number {
  const value = DECIMAL.test(typed.trim()) ? Number(typed) : NaN;
  if (Number.isFinite(value)) return value;
  const hint = /^[+-]?\d+,\d+$/.test(typed) ? ' Write decimals with a point.' : '';
  throw new Refusal(`${flag} must be a number, not "${typed}".${hint}`);
}

/** A parser for commander: `.option('--k <k>', '…', numberOf('--k'))`. */
export function numberOf(flag: string): (typed: string) => number {
  return (typed) => parseNumber(flag, typed);
}

export function numbersOf(flag: string): (typed: string) => number[] {
  return (typed) => typed.split(',').map((part) => parseNumber(flag, part));
}

/** "--head-start" for commander's `headStart`. */
function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The options that were given, without those left undefined, for spreading over defaults. */
export function given<Options extends object>(options: Options): Partial<Options> {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as Partial<Options>;
}

/** Refuses the first of these options that was given: "--flag " and then the reason. */
export function refuseGiven<Options>(
  options: Options,
  keys: (keyof Options & string)[],
  reason: string,
): void {
  const key = keys.find((candidate) => options[candidate] !== undefined);
  if (key) throw new Refusal(`${flagOf(key)} ${reason}.`);
}
