import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { counted, listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { withoutOptionNames, type ImportOptions } from '@shared/schema/import-options';
import type { Project } from '@shared/schema/project';
import type { TargetLink, TargetTable } from '@shared/schema/targets';
import { applyTargets, matchesNothing } from '../project/targets/apply-targets';
import { isAllowed, locate } from '../table/sources/locate';
import type { Content } from '../table/sources/source-reader';
import type { ShellContext } from './context';
import { chooseToOpen } from './dialogs';
import { Reader } from './reader';

type LinkedTargets = TargetTable & { source: TargetLink };

export function linkedTargets({ datasets }: Pick<Project, 'datasets'>): LinkedTargets[] {
  const linked = datasets.flatMap(({ targets }) =>
    targets?.source ? { ...targets, source: targets.source } : [],
  );
  return [...new Map(linked.map((targets) => [JSON.stringify(targets.source), targets])).values()];
}

export async function readTargetsFrom(
  { send }: ShellContext,
  from: Content,
  options: ImportOptions = {},
): Promise<TargetTable> {
  const reader = new Reader(from, send);
  try {
    return await reader.readTargets(options);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(withoutOptionNames(error.message)) : error;
  } finally {
    reader.close();
  }
}

/** Makes one undoable step of it, and says what it did. */
function takeTargets({ session }: ShellContext, targets: TargetTable): string {
  const before = session.project;
  const { project, listed: served, unlisted } = applyTargets(before, targets);
  if (served.length === 0) throw matchesNothing(targets);
  const changed = project.charts.filter((chart, place) => chart !== before.charts[place]);
  const isKept = project.datasets.every((dataset, place) =>
    isDeepStrictEqual(dataset.targets, before.datasets[place].targets),
  );
  if (changed.length > 0 || !isKept) session.edit({ label: 'Read targets' }, () => project);
  const outcome = changed.length > 0 ? `changed ${counted(changed.length, 'chart')}` : 'changed nothing';
  const rest =
    unlisted.length > 0 ? ` They have no row for ${listed(unlisted.map(({ name }) => name))}.` : '';
  return `The targets in ${targets.name} ${outcome}.${rest}`;
}

export async function pasteTargets(context: ShellContext, text: string): Promise<string> {
  return takeTargets(context, await readTargetsFrom(context, { text }));
}

export async function readTargetsFile(context: ShellContext): Promise<string | null> {
  const file = await chooseToOpen(context.window, 'Read a table of targets', [
    { name: 'All files', extensions: ['*'] },
  ]);
  if (!file) return null;
  await context.preferences.trust(file);
  return takeTargets(context, await readTargetsFrom(context, { paths: [file] }));
}

/** Like a workbook, a table of targets is not touched until the user has chosen or allowed its file on this PC. */
export async function readLinked(context: ShellContext, source: TargetLink): Promise<TargetTable> {
  const trusts = (place: string): boolean => context.preferences.trusts(place);
  if (!isAllowed(source, trusts))
    throw new Refusal(
      `${path.basename(source.path)} has not been opened from here before. Choose it with “Read from a file” on the Targets page.`,
    );
  return readTargetsFrom(context, { paths: await locate(source, trusts) }, source.options);
}

export async function readTargetsAgain(context: ShellContext): Promise<string> {
  const outcomes: string[] = [];
  for (const linked of linkedTargets(context.session.project)) {
    outcomes.push(takeTargets(context, await readLinked(context, linked.source)));
  }
  return outcomes.join(' ');
}

/** The values stay, and so do the rows for charts that are added later. */
export function unlinkTargets({ session }: ShellContext): void {
  const changes = linkedTargets(session.project).map(({ name }) => ({
    subject: 'Targets',
    what: 'Refreshed from',
    from: name,
    to: 'nothing',
  }));
  session.edit({ label: 'Unlink targets', changes }, (project) => ({
    ...project,
    datasets: project.datasets.map(({ targets, ...dataset }) => ({
      ...dataset,
      ...(targets && { targets: { ...targets, source: null } }),
    })),
  }));
}
