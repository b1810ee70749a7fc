import { messageOf, parseOrRefuse } from '@shared/refusal';
import type { z } from 'zod';
import type { Editor } from './editor';

/** Settings that are no part of the project. They start at `first` or their schema's defaults, and are always valid. */
export class Draft<Value> {
  value: Value;

  constructor(
    private readonly schema: z.ZodType<Value>,
    first: unknown = {},
  ) {
    this.value = $state.raw(schema.parse(first));
  }

  readonly edit: Editor<Value> = (_label, change) => {
    const changed = structuredClone(this.value);
    change(changed);
    try {
      this.value = parseOrRefuse(this.schema, changed);
    } catch (error) {
      return messageOf(error);
    }
  };
}
