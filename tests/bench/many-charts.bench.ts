import path from 'node:path';
import { median } from 'd3-array';
import { Session } from '../../electron/project/session';
import { readProject, saveProject } from '../../electron/storage/project-file';
import { launch } from '../e2e/app';
import { labProjects, writeExport } from './large-lab';
import { bestOf, record } from './measure';
import { folder } from './projects';

// Page code is given as text, because the TypeScript loader adds helpers to functions that the page does not have.
const TOOLS = `
  const ask = async (name, request) => {
    const answer = (await window.driftline.invoke(name, new Map([['contents', request]]))).get('contents');
    if (!answer.ok) throw new Error(answer.message);
    return answer.value;
  };
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  const ping = () => ask('project:log', { start: 0, count: 1 });
  // The second request is answered only after those that the window makes on hearing of the change.
  const timed = async (name, request) => {
    const began = performance.now();
    await ask(name, request);
    await ping();
    return performance.now() - began;
  };
  const longestWait = async (work) => {
    let [longest, isDone] = [0, false];
    const done = work.finally(() => (isDone = true));
    while (!isDone) {
      const began = performance.now();
      await ping();
      longest = Math.max(longest, performance.now() - began);
      await pause(5);
    }
    await done;
    return longest;
  };
  const datasetId = (await ask('project:view')).datasets[0].id;`;
const inPage = ({ page }, code) => page.evaluate(`(async () => { ${TOOLS} ${code} })()`);

/** What people take for an immediate answer. */
const INSTANT_MS = 100;

async function opening([one, all]) {
  const open = (file) => async () => {
    const session = new Session();
    session.replace((await readProject(file)).project);
    session.view();
  };
  const [ofAll, ofOne] = await bestOf(7, open(all), open(one));
  record('opening and analysing 200 charts over 200,000 rows / one chart', ofAll, ofOne, { atMost: 5 });
}

async function started(file) {
  const driftline = await launch({ profile: `${file}-profile`, args: [file] });
  await driftline.menu('show-data');
  await driftline.page.getByRole('gridcell').first().waitFor();
  return driftline;
}

async function editTimes(driftline, column) {
  const pairs = await inPage(
    driftline,
    `const pairs = [];
    for (let step = 0; step < 31; step++) {
      const edit = await timed('data:type', { datasetId, row: 200 * step, column: ${column}, text: '99.5' });
      await pause(60);
      pairs.push([edit, await timed('project:undo')]);
      await pause(60);
    }
    return pairs;`,
  );
  return [0, 1].map((place) => median(pairs, (pair) => pair[place]));
}

async function editing(one, all) {
  for (const [name, column] of [
    ['a result', 4],
    ['a cell that no chart reads', 5],
  ]) {
    const [ofOne, ofAll] = [await editTimes(one, column), await editTimes(all, column)];
    record(`${name} edited (median), with 200 charts / with one`, ofAll[0], ofOne[0], { atMost: 2 });
    record('and undone', ofAll[1], ofOne[1], { atMost: 2 });
  }
}

async function autosaving(driftline) {
  const wait = await inPage(
    driftline,
    `await ask('data:type', { datasetId, row: 0, column: 4, text: '98.5' });
    return longestWait(pause(4000));`,
  );
  record('the longest wait for an answer during autosave / 100 ms', wait, INSTANT_MS, { atMost: 1 });
}

async function refreshing(driftline) {
  writeExport(1, 1000);
  await driftline.willPress('Allow');
  await inPage(driftline, `await ask('source:allow', { datasetId });`);
  const rounds = await inPage(
    driftline,
    `const rounds = [];
    let readAt;
    window.driftline.on('import:progress', () => (readAt = performance.now()));
    for (let round = 0; round < 7; round++) {
      const began = performance.now();
      const wait = await longestWait(ask('refresh:preview', { datasetId, answers: {} }));
      // The reader's last word is that it has read the file and begins to compare.
      rounds.push({ wait, reading: readAt - began, rest: performance.now() - readAt });
      await ask('refresh:cancel');
    }
    return rounds;`,
  );
  const [wait, reading, rest] = ['wait', 'reading', 'rest'].map((key) =>
    median(rounds, (round) => round[key]),
  );
  record('a refresh preview after reading the file / reading it', rest, reading, { atMost: 1 });
  record('the longest wait for an answer meanwhile / 100 ms', wait, INSTANT_MS, { atMost: 1 });
}

writeExport(0, 1000);
const files = ['one', 'all'].map((name) => path.join(folder, `${name}.driftline`));
for (const [place, project] of (await labProjects()).entries()) await saveProject(files[place], project);
await opening(files);
const [one, all] = [await started(files[0]), await started(files[1])];
await editing(one, all);
await one.kill();
await autosaving(all);
await refreshing(all);
await all.kill();
