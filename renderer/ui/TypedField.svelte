<!-- A value that is typed as text and offered on every keystroke. What is refused stays in the box, with why. -->
<script lang="ts" generics="Value">
  import { messageOf } from '@shared/refusal';
  import { untrack } from 'svelte';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps<Value> {
    /** Throws, with the message to show, if the text is no value. */
    parse: (typed: string) => Value;
    format: (value: Value) => string;
    placeholder?: string;
    /** The value that an arrow key leads to. */
    stepped?: (direction: 1 | -1) => Value;
  }

  const { value, onchange, parse, format, placeholder, stepped, ...field }: Props = $props();
  const shown = $derived(format(value));
  let typed = $state(untrack(() => shown));
  let problem = $state<string>();
  let offers = 0;
  /** Values on their way to the project, whose echo must not overwrite what has been typed since. */
  let offered: string[] = [];

  $effect(() => {
    const place = offered.indexOf(shown);
    offered = place < 0 ? [] : offered.slice(place + 1);
    if (place >= 0) return;
    typed = shown;
    problem = undefined;
  });

  async function offer(text: string): Promise<void> {
    const turn = ++offers;
    let answer: string | void;
    typed = text;
    try {
      const parsed = parse(text);
      const echo = format(parsed);
      if (echo !== (offered.at(-1) ?? shown)) offered.push(echo);
      answer = await onchange(parsed);
      if (answer) offered = offered.filter((other) => other !== echo);
    } catch (error) {
      answer = messageOf(error);
    }
    if (turn === offers) problem = answer || undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && problem) {
      event.preventDefault();
      typed = shown;
      problem = undefined;
    } else if (stepped && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      void offer(format(stepped(event.key === 'ArrowUp' ? 1 : -1)));
    }
  }
</script>

<Field {...field} {problem}>
  {#snippet children(control)}
    <input
      {...control}
      type="text"
      autocomplete="off"
      {placeholder}
      value={typed}
      oninput={(event) => offer(event.currentTarget.value)}
      {onkeydown}
    />
  {/snippet}
</Field>
