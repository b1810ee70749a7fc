import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readProject, saveProject } from '../../../electron/storage/project-file';
import { locate } from '../../../electron/table/sources/locate';
import { sourceOf } from '../../../electron/table/sources/source-file';
import { SourceWatch } from '../../../electron/table/sources/source-watch';
import { interceptFiles } from '../project/faults';
import { scratchFolder } from '../project/folder';
import { projectOf } from '../project/tables';

const LINKED = ['QC/qc.csv', 'Exports/daily', 'QC/targets.csv'];

/** A project in first/QC, with a file beside it, a folder further off and a file of targets. */
async function savedProject() {
  const root = scratchFolder();
  const at = (...names) => path.join(root, ...names);
  const [file, folder, targetsFile] = LINKED.map((name) => at('first', name));
  for (const each of [folder, path.dirname(file)]) fs.mkdirSync(each, { recursive: true });
  for (const each of [file, targetsFile]) fs.writeFileSync(each, 'Result\n1');
  const project = projectOf({ Result: [1, 5, 7] });
  const targets = { name: 'Targets', source: { path: targetsFile, options: {} }, keyColumns: [], rows: [] };
  Object.assign(project.datasets[0], { source: sourceOf([file, folder], '', {}), targets });
  await saveProject(at('first/QC/qc.driftline'), project);
  return { at, project, under: (name) => LINKED.map((each) => at(name, each)) };
}

async function locatedFrom(file, trusts) {
  const [{ source, targets }] = (await readProject(file)).project.datasets;
  return [...(await locate(source, trusts)), ...(await locate(targets.source, trusts))];
}

test('a project that has not moved opens as it was', async () => {
  const { at, project } = await savedProject();
  const file = at('first/QC/qc.driftline');
  expect((await readProject(file)).project).toEqual(project);
  expect(JSON.parse(fs.readFileSync(file, 'utf8')).datasets[0].source.relativePaths).toEqual([
    'qc.csv',
    '../Exports/daily',
  ]);
});

test.each(['renameSync', 'cpSync'])(
  'every file and folder is found beside a project that went with them (%s)',
  async (how) => {
    const { at, under } = await savedProject();
    fs[how](at('first'), at('second'), { recursive: true });
    expect(await locatedFrom(at('second/QC/qc.driftline'))).toEqual(under('second'));
  },
);

test('a project that is moved alone finds them where they were, even once it is saved there', async () => {
  const { at, under } = await savedProject();
  const file = at('alone.driftline');
  fs.renameSync(at('first/QC/qc.driftline'), file);
  await saveProject(file, (await readProject(file)).project);
  expect(await locatedFrom(file)).toEqual(under('first'));
});

test('a save on another PC, with no refresh, keeps the way for a third, and so does Save As', async () => {
  const { at, under } = await savedProject();
  fs.renameSync(at('first'), at('second'));
  await saveProject(at('second/copy.driftline'), (await readProject(at('second/QC/qc.driftline'))).project);
  fs.renameSync(at('second'), at('third'));
  expect(await locatedFrom(at('third/copy.driftline'))).toEqual(under('third'));
});

test('only places that were allowed are looked at', async () => {
  const { at, under } = await savedProject();
  fs.cpSync(at('first'), at('second'), { recursive: true });
  fs.rmSync(at('second/QC/qc.csv'));
  const touched = [];
  interceptFiles(({ file, proceed }) => (touched.push(file), proceed()));
  const [{ source }] = (await readProject(at('second/QC/qc.driftline'))).project.datasets;
  const stateTrusting = (name) => new SourceWatch((place) => under(name).includes(place)).stateOf(source);

  expect(await stateTrusting('first')).toBe('untrusted');
  expect([...new Set(touched)]).toEqual([at('second/QC/qc.driftline')]);
  expect(await stateTrusting('second')).toBe('missing');
  expect(touched.filter((file) => file.startsWith(at('first')))).toEqual([]);
});
