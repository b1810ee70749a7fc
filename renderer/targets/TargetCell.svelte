<!-- A number that is taken on Enter or on leaving. What is refused stays in the box. -->
<script lang="ts">
  import type { GridField, LotRow } from '@shared/ipc/target-channels';
  import { call, outcomeOf } from '../state/bridge';
  import { guardTyping, typingChanged } from '../state/typing';
  import { cellText, editOf, placeholderText } from './grid-cells';

  interface Props {
    row: LotRow;
    field: GridField;
    label: string;
    /** Told why the value was refused, and told nothing once that no longer holds. */
    onproblem: (problem: string | undefined) => void;
  }

  const { row, field, label, onproblem }: Props = $props();
  const shown = $derived(cellText(row, field));
  let typed = $derived(shown);
  let isRefused = $state(false);

  function settle(problem: string | undefined): void {
    isRefused = problem !== undefined;
    onproblem(problem && `${label}: ${problem}`);
    if (!isRefused) typed = shown;
    typingChanged();
  }

  async function commit(): Promise<void> {
    if (typed === shown) return;
    const send = async (): Promise<void> => call('targets:set', { edits: [editOf(row, field, typed)] });
    settle(await outcomeOf(send()));
  }

  guardTyping({ isUnderWay: () => typed !== shown, finish: commit });
</script>

<input
  type="text"
  inputmode="decimal"
  autocomplete="off"
  aria-label={label}
  aria-invalid={isRefused}
  placeholder={placeholderText(row, field)}
  data-own-undo={typed === shown ? undefined : ''}
  bind:value={typed}
  oninput={typingChanged}
  onchange={commit}
  onfocus={(event) => event.currentTarget.select()}
  onkeydown={({ key }) => key === 'Escape' && settle(undefined)}
/>

<style>
  input[type='text'] {
    width: 100%;
    min-height: 22px;
    padding: 0 4px;
    text-align: right;
  }

  input::placeholder {
    font-style: italic;
  }
</style>
