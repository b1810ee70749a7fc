import path from 'node:path';
import { z } from 'zod';
import { StoredValue } from './stored-value';

const MOST_KEPT = 50;

const useSchema = z.object({ action: z.enum(['open', 'save']), kind: z.string() });
/** What a file dialog is for. `kind` is the usual ending of the files that it offers. */
export type Use = z.infer<typeof useSchema>;

/** The latest comes first. */
const fileSchema = z.object({ folders: z.array(useSchema.extend({ folder: z.string() })).default([]) });

const isSame = (a: Use, b: Use): boolean => a.action === b.action && a.kind === b.kind;

/** The folder last used in each kind of file dialog. */
export class LastFolders {
  private readonly stored: StoredValue<typeof fileSchema>;

  constructor(profile: string) {
    this.stored = new StoredValue(path.join(profile, 'folders.json'), fileSchema);
  }

  /** A dialog that has not been used yet starts where such a file, or else any file, last was. */
  folderFor(use: Use): string | undefined {
    const { folders } = this.stored.value;
    const sameKind = folders.filter(({ kind }) => kind === use.kind);
    return (sameKind.find((other) => isSame(other, use)) ?? sameKind.at(0) ?? folders.at(0))?.folder;
  }

  remember(use: Use, file: string): Promise<void> {
    const latest = { ...use, folder: path.dirname(file) };
    return this.stored.update(({ folders }) => ({
      folders: [latest, ...folders.filter((other) => !isSame(other, use))].slice(0, MOST_KEPT),
    }));
  }
}
