import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '@shared/refusal';
import { templateSchema, type Template } from '@shared/schema/template';
import { z } from 'zod';
import { StoredValue } from './stored-value';

const MOST_TEMPLATES = 200;
/** Leaves room in a name for the number that tells it from its namesake. */
const STEM_LENGTH = 74;

const storeSchema = z.object({ templates: z.array(templateSchema).max(MOST_TEMPLATES).default([]) });

/** The user's own format templates, kept in one file across projects. */
export class Templates {
  private readonly store: StoredValue<typeof storeSchema>;

  constructor(file: string) {
    this.store = new StoredValue(file, storeSchema);
  }

  names(): string[] {
    return this.store.value.templates.map(({ name }) => name).sort((a, b) => a.localeCompare(b));
  }

  named(name: string): Template {
    const template = this.find(name);
    if (!template) throw new Refusal(`There is no template called "${name}".`);
    return template;
  }

  /** Replaces one of the same name. */
  async save(template: Template): Promise<void> {
    await this.store.whenRead();
    const others = this.without(template.name);
    if (others.length >= MOST_TEMPLATES) {
      throw new Refusal(`At most ${MOST_TEMPLATES} templates can be kept. Delete one first.`);
    }
    await this.store.update(() => ({ templates: [...others, template] }));
  }

  /** Takes in someone else's, never in place of a different one. Answers with the name that it got. */
  async adopt({ name, chartFormat }: Template): Promise<string> {
    await this.store.whenRead();
    const isFree = (candidate: string): boolean =>
      isDeepStrictEqual(this.find(candidate)?.chartFormat ?? chartFormat, chartFormat);
    let free = name;
    for (let copy = 2; !isFree(free); copy++) free = `${name.slice(0, STEM_LENGTH)} (${copy})`;
    await this.save({ name: free, chartFormat });
    return free;
  }

  async delete(name: string): Promise<void> {
    await this.store.whenRead();
    await this.store.update(() => ({ templates: this.without(name) }));
  }

  private find(name: string): Template | undefined {
    return this.store.value.templates.find((template) => template.name === name);
  }

  private without(name: string): Template[] {
    return this.store.value.templates.filter((template) => template.name !== name);
  }
}
