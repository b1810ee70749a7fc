#!/usr/bin/env node
import { APP_VERSION } from '@shared/app-info';
import { messageOf, Refusal } from '@shared/refusal';
import { Command, CommanderError } from 'commander';
import { REFUSED } from './exit-statuses';

/** Each command's code is loaded only when it is wanted, so that `arl` does not wait for SheetJS. */
const commands: Record<string, () => Promise<{ register: (program: Command) => void }>> = {
  chart: () => import('./chart-command'),
  review: () => import('./review-command'),
  table: () => import('./table-command'),
  arl: () => import('./arl-command'),
  design: () => import('./design-command'),
  verify: () => import('./verify-command'),
};

async function main(): Promise<void> {
  const program = new Command('driftline')
    .description('CUSUM charts and scheme design, without a window.')
    .version(APP_VERSION)
    .exitOverride();
  const named = process.argv[2];
  const wanted = Object.hasOwn(commands, named) ? [commands[named]] : Object.values(commands);
  for (const load of wanted) (await load()).register(program);
  await program.parseAsync(process.argv, { from: 'node' });
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : REFUSED;
  } else {
    console.error(error instanceof Refusal ? error.message : `Driftline failed: ${messageOf(error)}`);
    process.exitCode = error instanceof Refusal ? REFUSED : 1;
  }
});
