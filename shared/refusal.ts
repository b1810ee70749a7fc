import type { z } from 'zod';

/** Input that Driftline will not take. The message is for the user and names the cause. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** Validates against a schema, refusing with the schema's own message. */
export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { message, path } = result.error.issues[0];
  // Our messages are whole sentences that name the field; zod's own are neither.
  const isOurs = message.endsWith('.');
  throw new Refusal(isOurs || path.length === 0 ? message : `${path.join('.')}: ${message}.`);
}

/** Null if it is refused. */
export function unlessRefused<Value>(compute: () => Value): Value | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For `catch`, where a refusal is an answer. Any other error is a fault, and is thrown on. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
