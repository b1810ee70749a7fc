import { Refusal } from '@shared/refusal';
import type { ShellContext } from './context';

/** Opens the import preview on a workbook that the user chose. */
export async function startImport(context: ShellContext, file: string): Promise<void> {
  throw new Refusal(`Importing ${file} into ${context.session.name} is not built yet.`);
}
