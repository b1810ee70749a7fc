<script lang="ts">
  import type { WordedTable } from '@shared/wording/study-tables';

  const { label, table }: { label: string; table: WordedTable } = $props();
</script>

<table class="list" aria-label={label}>
  <thead>
    <tr>
      {#each table.headings as heading, column (column)}
        <th scope="col" class:number={column >= table.textColumns}>{heading}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows as row, place (place)}
      <tr>
        {#each row as cell, column (column)}
          <td class:number={column >= table.textColumns}>{cell}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.list thead th {
    position: static;
    white-space: normal;
    vertical-align: bottom;
  }

  table.list :is(th, td):first-child {
    padding-left: 0;
  }

  td {
    white-space: nowrap;
  }
</style>
