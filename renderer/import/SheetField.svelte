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

  /** No sheet can have these names. */
  const ALL = '';
  const ANALYTES = '*';

  function choose(sheet: string): void {
    const readsAll = sheet === ALL || sheet === ANALYTES;
    onchange({
      sheet: readsAll ? undefined : sheet,
      allSheets: readsAll || undefined,
      analyteSheets: sheet === ANALYTES || undefined,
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
  value={options.analyteSheets ? ANALYTES : options.allSheets ? ALL : (options.sheet ?? read)}
  options={[
    ...sheets.map((sheet) => ({ value: sheet, label: sheet })),
    { value: ALL, label: 'All sheets, as one table' },
    { value: ANALYTES, label: 'All, an analyte each' },
  ]}
  onchange={choose}
/>
