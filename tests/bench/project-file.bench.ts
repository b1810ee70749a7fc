import fs from 'node:fs/promises';
import path from 'node:path';
import { readProject, saveProject } from '../../electron/storage/project-file';
import { bestOf, record } from './measure';
import { folder, projectOfSize } from './projects';

const project = projectOfSize(200_000);
const plain = project.datasets[0].table.columns.map(({ values }) => [...values]);
const [file, plainFile] = ['large.driftline', 'plain.json'].map((name) => path.join(folder, name));
let expected = await saveProject(file, project);

// Ours is the whole save: the check for changes made elsewhere, the backup and the flushes. The baseline has none.
const [save, plainSave, open, plainOpen] = await bestOf(
  15,
  async () => (expected = await saveProject(file, project, { expected })),
  () => fs.writeFile(plainFile, JSON.stringify(plain)),
  () => readProject(file),
  async () => JSON.parse(await fs.readFile(plainFile, 'utf8')),
);
record('saving 1,000,000 values / plain JSON', save, plainSave, { atMost: 2 });
record('opening 1,000,000 values / plain JSON', open, plainOpen, { atMost: 2 });
