<!-- A dialog that closes when its request is taken, and otherwise stays open and says why not. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { outcomeOf } from '../state/bridge';
  import Dialog from './Dialog.svelte';
  import { guardForm } from './guard-form';

  interface Props {
    title: string;
    /** The words on the main button. */
    verb: string;
    submit: () => Promise<unknown>;
    onclose: () => void;
    width?: string;
    children: Snippet;
  }

  const { title, verb, submit, onclose, width, children }: Props = $props();
  let problem = $state<string>();
  let busy = false;
  const typing = guardForm(() => title);

  async function onsubmit(): Promise<void> {
    if (busy) return;
    busy = true;
    problem = await outcomeOf(submit());
    busy = false;
    if (problem) return;
    typing.forget();
    onclose();
  }
</script>

<Dialog {title} {onclose} {onsubmit} {width}>
  <div style:display="contents" {@attach typing.watch}>{@render children()}</div>
  {#if problem}<p class="advice" role="alert">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button class="primary">{verb}</button>
  {/snippet}
</Dialog>
