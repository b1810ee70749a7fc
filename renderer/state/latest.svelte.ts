import { messageOf } from '@shared/refusal';

export interface Latest<Value> {
  /** The last good answer; it stays while a newer one is awaited, or refused. */
  readonly value: Value | undefined;
  readonly problem: string | undefined;
  readonly pending: boolean;
}

/** Asks again whenever the state that `ask` reads changes. A late answer never overwrites a newer one. */
export function latest<Value>(ask: () => Promise<Value> | undefined): Latest<Value> {
  let state = $state.raw<Latest<Value>>({ value: undefined, problem: undefined, pending: true });
  let value: Value | undefined;
  let problem: string | undefined;

  $effect(() => {
    let current = true;
    const asked = ask();
    if (!asked) value = problem = undefined;
    state = { value, problem, pending: Boolean(asked) };
    asked
      ?.then(
        (answer) => current && ([value, problem] = [answer, undefined]),
        (error: unknown) => current && (problem = messageOf(error)),
      )
      .then(() => current && (state = { value, problem, pending: false }));
    return () => (current = false);
  });

  return {
    get value() {
      return state.value;
    },
    get problem() {
      return state.problem;
    },
    get pending() {
      return state.pending;
    },
  };
}
