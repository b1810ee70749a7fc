<script lang="ts">
  import type { ImportOptions } from '@shared/schema/import-options';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    sheets: string[];
    /** The one that the reader chose. */
    read: string;
    options: ImportOptions;
    onchange: (changed: ImportOptions) => void;
  }

  const { sheets, read, options, onchange }: Props = $props();

  /** No sheet can have an empty name. */
  const ALL = '';

  function choose(sheet: string): void {
    onchange({
      sheet: sheet === ALL ? undefined : sheet,
      allSheets: sheet === ALL || undefined,
      blocks: undefined,
      allBlocks: undefined,
      range: undefined,
      headerRow: undefined,
      types: undefined,
      sort: undefined,
    });
  }
</script>

<SelectField
  label="Sheet"
  value={options.allSheets ? ALL : (options.sheet ?? read)}
  options={[
    ...sheets.map((sheet) => ({ value: sheet, label: sheet })),
    { value: ALL, label: 'All sheets, as one table' },
  ]}
  onchange={choose}
/>
