import type { Command } from '@shared/ipc/commands';
import type { Answer, Bridge, ChannelName, Events, Request, Response } from '@shared/ipc/contract';
import { packed, unpacked } from '@shared/ipc/parcel';
import { messageOf, Refusal } from '@shared/refusal';
import { onDestroy } from 'svelte';

declare global {
  interface Window {
    driftline: Bridge;
  }
}

/** Nothing if a change was taken; otherwise why not. */
export type Outcome = string | void | Promise<string | void>;

type Arguments<Name extends ChannelName> = undefined extends Request<Name> ? [] : [request: Request<Name>];

function unwrap<Value>(answer: Answer<Value>): Value {
  if (answer.ok) return answer.value;
  throw new Refusal(answer.message);
}

/** Asks the main process, and throws its refusal. Pass `$state` values through `$state.snapshot`. */
export async function call<Name extends ChannelName>(
  name: Name,
  ...[request]: Arguments<Name>
): Promise<Response<Name>> {
  return unwrap(unpacked(await window.driftline.invoke(name, packed(request as Request<Name>))));
}

export async function openDropped(files: File[]): Promise<void> {
  unwrap(await window.driftline.openDropped(...files));
}

export function outcomeOf(work: Promise<unknown>): Promise<string | undefined> {
  return work.then(() => undefined, messageOf);
}

/** Listens to the main process, and returns what stops that. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  return window.driftline.on(name, (parcel) => listener(unpacked(parcel)));
}

/** Listens to the main process for as long as the component lives. */
export function onEvent<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  onDestroy(listen(name, listener));
}

const localCommands = new EventTarget();

/** Does what the menu item does. */
export function runCommand(command: Command): void {
  localCommands.dispatchEvent(new Event(command));
}

/** Carries out a command for as long as the component lives. */
export function onCommand(command: Command, act: () => void): void {
  const listener = (): void => act();
  localCommands.addEventListener(command, listener);
  onDestroy(() => localCommands.removeEventListener(command, listener));
}
