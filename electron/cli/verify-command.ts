import { Refusal } from '@shared/refusal';
import { VERIFICATION_HEADINGS, verificationRow, type Verification } from '@shared/results/verification';
import type { Command } from 'commander';
import { writeSafely } from '../files/write-safely';
import { textTable } from './text-table';

function asText({ summary, circumstances, groups }: Verification): string {
  const tables = groups.flatMap(({ title, source, values }) => [
    '',
    title,
    `Source: ${source}.`,
    ...textTable([VERIFICATION_HEADINGS, ...values.map(verificationRow)]),
  ]);
  return [...textTable(circumstances), ...tables, '', summary].join('\n');
}

/** Like all our JSON it has no time stamp, so that two runs can be compared. */
function asJson({ passed, summary, circumstances, groups }: Verification): string {
  const { Version: version, Runtime: runtime } = Object.fromEntries(circumstances);
  return JSON.stringify({ passed, summary, version, runtime, groups, warnings: [] });
}

async function run({ json, out }: { json?: boolean; out?: string }): Promise<void> {
  if (out !== undefined && !/\.html$/i.test(out))
    throw new Refusal(`--out must end in .html, and "${out}" does not.`);
  const verification = await (await import('../verification/verify')).verify();
  if (out !== undefined) {
    const { verificationDocument } = await import('../verification/verification-document');
    await writeSafely(out, verificationDocument(verification));
  }
  console.log(json ? asJson(verification) : asText(verification));
  if (!verification.passed) process.exitCode = 1;
}

export function register(program: Command): void {
  program
    .command('verify')
    .description('Compute the built-in reference cases, and print expected beside obtained.')
    .option('--json', 'print one JSON object')
    .option('--out <file>', 'also write a printable record, as .html')
    .action(run);
}
