<!-- The inspector's Format tab. -->
<script lang="ts">
  import type { ElementName } from '@shared/schema/format';
  import { workspace } from '../state/workspace.svelte';
  import Fold from '../ui/Fold.svelte';
  import ElementOptions from './ElementOptions.svelte';
  import { canDraw, ELEMENT_GROUPS, ELEMENTS } from './elements';
  import FormatActions from './FormatActions.svelte';
  import { formatting } from '../state/open-element.svelte';

  const openGroups = $state(Object.fromEntries(ELEMENT_GROUPS.map(({ group }, place) => [group, place < 2])));

  $effect.pre(() => {
    if (formatting.element) openGroups[ELEMENTS[formatting.element][0]] = true;
  });

  function setOpen(element: ElementName, open: boolean): void {
    if (open) formatting.element = element;
    else if (formatting.element === element) formatting.element = null;
  }

  /** After a frame, when the fold has opened and the one before it has closed. */
  function scrollTo(fold: HTMLElement): () => void {
    const frame = requestAnimationFrame(() => fold.scrollIntoView({ block: 'nearest' }));
    return () => cancelAnimationFrame(frame);
  }
</script>

{#if workspace.chart}
  {@const chart = workspace.chart}
  <FormatActions {chart} />
  {#each ELEMENT_GROUPS as { group, elements } (group)}
    <Fold section title={group} bind:open={openGroups[group]}>
      <div>
        {#each elements.filter((each) => canDraw(chart.settings.scheme.kind, each)) as element (element)}
          {@const isOpen = formatting.element === element}
          <div class:isOpen {@attach isOpen && scrollTo}>
            <Fold title={ELEMENTS[element][1]} bind:open={() => isOpen, (open) => setOpen(element, open)}>
              <ElementOptions {element} format={chart.format} />
            </Fold>
          </div>
        {/each}
      </div>
    </Fold>
  {/each}
{/if}

<style>
  .isOpen :global(details > summary) {
    color: var(--accent);
    font-weight: 600;
  }
</style>
