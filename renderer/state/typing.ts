// Text that has been typed but is not yet part of the project, and must not vanish on Save, Close or a menu command.
import type { Command } from '@shared/ipc/commands';
import { onDestroy } from 'svelte';
import { call, onEvent, runCommand } from './bridge';
import { report, tell } from './notices.svelte';
import { workspace } from './workspace.svelte';

export interface Typing {
  isUnderWay: () => boolean;
  /** Enters the text, as Enter would. A form has none, since only its user can say that it is complete. */
  finish?: () => unknown;
  /** Names a form to the user. */
  title?: () => string;
}

/** These leave whatever is open where it is. */
const HARMLESS = new Set<Command>(['undo', 'redo', 'help', 'about']);

const guarded = new Set<Typing>();
let wasUnderWay = false;

const underWay = (): Typing[] => [...guarded].filter((typing) => typing.isUnderWay());
const unfinishedForms = (): string[] => underWay().flatMap(({ title }) => title?.() ?? []);

/** Call when typing begins or ends, so that signing out of Windows can be held up for it. */
export function typingChanged(): void {
  const isUnderWay = underWay().length > 0;
  if (isUnderWay !== wasUnderWay) call('typing:under-way', isUnderWay).catch(report);
  wasUnderWay = isUnderWay;
}

/** Looks after a component's typing for as long as it lives. */
export function guardTyping(typing: Typing): void {
  guarded.add(typing);
  onDestroy(() => {
    guarded.delete(typing);
    typingChanged();
  });
}

/** A plain field gives up its text when it loses the focus. */
function finishField(): void {
  const field = document.activeElement;
  const isField = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  if (!isField || field.closest('dialog')) return;
  field.blur();
  field.focus();
}

async function finishTyping(): Promise<void> {
  const finishing = underWay().map((typing) => typing.finish?.());
  finishField();
  await Promise.all(finishing);
  await workspace.settled();
}

function settle({ turn }: { turn: number }): void {
  finishTyping()
    .catch(report)
    .then(() => call('typing:settled', { turn, unfinished: unfinishedForms() }))
    .catch(report);
}

function runMenuCommand(command: Command): void {
  if (HARMLESS.has(command)) return runCommand(command);
  const [form] = unfinishedForms();
  if (form) return tell(`Finish or cancel “${form}” first.`);
  finishTyping()
    .catch(report)
    .then(() => runCommand(command));
}

/** Takes Save, Close and the menus' commands from the main process, for as long as the component lives. */
export function answerMenus(): void {
  onEvent('typing:settle', settle);
  onEvent('command', runMenuCommand);
}
