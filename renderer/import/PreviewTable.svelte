<script lang="ts">
  import type { ImportPreview, PreviewRow } from '@shared/ipc/import-channels';
  import { counted } from '@shared/phrases';
  import CellTable from './CellTable.svelte';

  interface Props {
    preview: ImportPreview;
    values: string[];
    onchoose: (values: string[]) => void;
  }

  const { preview, values, onchoose }: Props = $props();
  const columns = $derived(preview.columns.slice(0, preview.head[0].cells.length));
  const between = $derived(preview.rowCount - preview.head.length - preview.tail.length);

  function tick(name: string, on: boolean): void {
    onchoose(
      columns.map((column) => column.name).filter((each) => (each === name ? on : values.includes(each))),
    );
  }
</script>

{#snippet rows(shown: PreviewRow[])}
  {#each shown as { number, cells }, row (row)}
    <tr>
      <th scope="row" class="number">{number}</th>
      {#each cells as { text, unread }, place (place)}
        {@const { name, type } = columns[place]}
        <td class:number={type === 'number'} class:chosen={values.includes(name)} class:unread>{text}</td>
      {/each}
    </tr>
  {/each}
{/snippet}

<CellTable label="The table as it is read">
  <thead>
    <tr>
      <th scope="col">Row</th>
      {#each columns as { name, type, unit } (name)}
        <th scope="col" class:number={type === 'number'} title={name}>
          {#if type === 'number'}
            <label>
              <input
                type="checkbox"
                checked={values.includes(name)}
                onchange={(event) => tick(name, event.currentTarget.checked)}
              />
              <span class="name ellipsis">{name}</span>
            </label>
          {:else}
            <span class="name">{name}</span>
          {/if}
          <span class="type">{unit ?? { number: 'numbers', date: 'dates', text: 'text' }[type]}</span>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {@render rows(preview.head)}
    {#if between > 0}
      <tr><td colspan={columns.length + 1} class="muted">… {counted(between, 'more row')} …</td></tr>
    {/if}
    {@render rows(preview.tail)}
  </tbody>
</CellTable>

<style>
  label {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-1);
    cursor: pointer;
  }

  .name {
    color: var(--text);
    font-size: 13px;
    line-height: 24px;
  }

  .type {
    display: block;
    font-weight: 400;
  }

  .chosen {
    background: var(--accent-soft);
  }

  .unread {
    background: var(--caution-soft);
    color: var(--caution);
    font-style: italic;
  }
</style>
