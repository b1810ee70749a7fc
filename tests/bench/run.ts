// Runs every NAME.bench.ts, or those named: npm run bench -- engine import
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const wanted = process.argv.slice(2);
const names = fs
  .readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => path.basename(file, '.bench.ts'));

console.log(`${os.availableParallelism()} × ${os.cpus()[0].model}, Node ${process.versions.node}`);
for (const name of wanted.length ? wanted : names) {
  console.log(`\n${name}`);
  // A process each, so that none inherits another's heap or compiled code.
  const file = path.join(import.meta.dirname, `${name}.bench.ts`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
