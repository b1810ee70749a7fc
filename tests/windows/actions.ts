// Runs on Windows' Node, where Vitest cannot: does the one action that is named, and prints its result as JSON.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { OpenMark } from '../../electron/storage/open-mark';
import { Preferences } from '../../electron/storage/preferences';
import { readProject, saveProject } from '../../electron/storage/project-file';
import { Recovery } from '../../electron/storage/recovery';
import { readSourceBytes } from '../../electron/table/sources/source-file';
import { SourceWatch } from '../../electron/table/sources/source-watch';
import { projectOf } from '../unit/project/tables';

/** libuv's flag for sharing a file with no other process. */
const NO_SHARING = 0x10000000;

const projectWith = (result) => projectOf({ Result: [result, 5, 7] });
const firstResult = (project) => project.datasets[0].table.columns[0].values[0];

async function until(file) {
  while (!fs.existsSync(file)) await sleep(10);
}

/** Tells the test that the moment has come, and waits for it to answer. */
async function pause(signal) {
  fs.writeFileSync(`${signal}.ready`, '');
  await until(`${signal}.go`);
}

const actions = {
  platform: () => process.platform,
  echo: (...args) => args,
  open: async (file) => firstResult((await readProject(file)).project),
  save: (file, result) => saveProject(file, projectWith(Number(result))),

  async hold(file, sharing, signal) {
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | (sharing === 'alone' ? NO_SHARING : 0));
    await pause(signal);
    fs.closeSync(descriptor);
  },

  /** As a spreadsheet saves: the file is held alone, half written, and only then finished. */
  async saveSlowly(file, text, signal) {
    const descriptor = fs.openSync(file, fs.constants.O_RDWR | NO_SHARING);
    const whole = text.replaceAll('|', '\r\n');
    fs.ftruncateSync(descriptor);
    fs.writeSync(descriptor, whole.slice(0, whole.length / 2));
    await pause(signal);
    fs.writeSync(descriptor, whole.slice(whole.length / 2));
    fs.closeSync(descriptor);
  },

  async sourceState(file) {
    const { project } = await readProject(file);
    return new SourceWatch(() => true).stateOf(project.datasets[0].source);
  },

  /** Reads a source that is held at first, and let go while the reading waits. */
  async readOnceFree(file) {
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | NO_SHARING);
    setTimeout(() => fs.closeSync(descriptor), 300);
    return String(await readSourceBytes(file));
  },

  async mark(file, signal) {
    const found = await new OpenMark(file).place();
    if (signal) await pause(signal);
    return Object.keys(found);
  },

  async addRecent(profile, file) {
    const problems = [];
    const preferences = new Preferences(profile, (error) => problems.push(error.message));
    await preferences.addRecent(file);
    return { problems, recent: preferences.values.recent };
  },

  async keepWork(profile, result, moment) {
    const work = { name: 'Line', file: null, project: projectWith(Number(result)) };
    if (moment === 'sign-out') new Recovery(profile).settleNow(work);
    else await new Recovery(profile).keep(work);
  },
  findWork: async (profile) => firstResult((await new Recovery(profile).find()).project),
};

const [name, ...args] = process.argv.slice(2);
Promise.resolve(actions[name](...args)).then(
  (value) => console.log(JSON.stringify({ value })),
  (error) => console.log(JSON.stringify({ refused: error.message })),
);
