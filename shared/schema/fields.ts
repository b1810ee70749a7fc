import { z } from 'zod';
import { grouped } from '../phrases';

/** An axis can reach no further without its arithmetic overflowing. */
export const FURTHEST_VALUE = 1e300;

/** A finite number whose messages name the field. */
export function numberField(name: string): z.ZodNumber {
  return z.number(`${name} must be a number.`);
}

export function between(name: string, least: number, most: number): z.ZodNumber {
  const message = `${name} must be between ${least} and ${grouped(most)}.`;
  return numberField(name).min(least, message).max(most, message);
}

export function positive(name: string): z.ZodNumber {
  return numberField(name).positive(`${name} must be greater than 0.`);
}

export function wholeBetween(name: string, least: number, most: number): z.ZodNumber {
  return between(name, least, most).int(`${name} must be a whole number.`);
}

export function choice<const Options extends readonly [string, ...string[]]>(
  name: string,
  options: Options,
): z.ZodEnum<{ [Option in Options[number]]: Option }> {
  return z.enum(options, `${name} must be one of: ${options.join(', ')}.`);
}

export function text(name: string, most = 500): z.ZodString {
  return z.string(`${name} must be text.`).max(most, `${name} can have at most ${most} characters.`);
}

export const idSchema = z.string().min(1).max(64);
/** The identity of a row: see `Table.rowIds`. */
export const rowIdSchema = z.uint32();
/** A place in a table, counted from 0. */
export const rowSchema = z.int().nonnegative();

/** Who did something, and the local time with its offset. */
export const signedFields = { who: text('A user name'), when: z.iso.datetime({ offset: true }) };
