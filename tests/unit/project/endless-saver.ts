// Saves ever newer versions of a project until it is killed, printing the number of each that is done.
import fs from 'node:fs';
import { saveProject } from '../../../electron/storage/project-file';
import { projectOf } from './tables';

const [file, first] = process.argv.slice(2);
async function saveForever() {
  for (let version = Number(first); ; version++) {
    await saveProject(file, projectOf({ Result: new Array(30_000).fill(version + 0.125) }));
    fs.writeSync(1, `${version}\n`);
  }
}
void saveForever();
