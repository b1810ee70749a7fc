<!-- Overrides what the reader works out. -->
<script lang="ts">
  import type { ImportPreview } from '@shared/ipc/import-channels';
  import type { ImportOptions } from '@shared/schema/import-options';
  import CheckField from '../ui/CheckField.svelte';
  import Fold from '../ui/Fold.svelte';
  import OptionalNumberField from '../ui/OptionalNumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { CHOICES } from './read-choices';

  interface Props {
    options: ImportOptions;
    /** Absent if the file could not be read at all. */
    preview: ImportPreview | undefined;
    onchange: (changed: ImportOptions) => void;
  }

  const { options, preview, onchange }: Props = $props();
  const isText = $derived(!preview || preview.found.encoding !== undefined);

  function setType(column: string, type: 'number' | 'date' | 'text'): void {
    onchange({
      types: [...(options.types ?? []).filter((each) => each.column !== column), { column, type }],
    });
  }
</script>

{#snippet choice(option: keyof typeof CHOICES)}
  <SelectField
    {...CHOICES[option]}
    value={options[option]}
    onchange={(value) => onchange({ [option]: value })}
  />
{/snippet}

{#if preview?.found.outOfOrder || options.sort}
  <CheckField
    label="Sort by date, oldest first"
    value={options.sort ?? false}
    onchange={(sort) => onchange({ sort })}
  />
{/if}
{#if preview?.beyondLimit.below}{@render choice('belowLimit')}{/if}
{#if preview?.beyondLimit.above}{@render choice('aboveLimit')}{/if}
<Fold title="How the table is read">
  <TextField
    label="Range"
    placeholder="Such as A5:F"
    value={options.range ?? ''}
    onchange={(range) => onchange({ range: range || undefined, blocks: undefined })}
  />
  <OptionalNumberField
    label={options.transpose ? 'Header column' : 'Header row'}
    placeholder={String(preview?.found.headerRow ?? '')}
    hint="0 if there is none."
    value={options.headerRow ?? null}
    onchange={(row) => onchange({ headerRow: row ?? undefined, blocks: undefined })}
  />
  <CheckField
    label="Results run across (transpose)"
    value={options.transpose ?? false}
    onchange={(transpose) => onchange({ transpose, headerRow: undefined, blocks: undefined })}
  />
  {@render choice('decimal')}
  {@render choice('dates')}
  {#if isText}
    {@render choice('delimiter')}
    {@render choice('encoding')}
  {/if}
</Fold>
{#if preview}
  <Fold title="Column types">
    {#each preview.columns.slice(0, preview.head[0].cells.length) as { name, type } (name)}
      <SelectField
        label={name}
        value={type}
        options={[
          { value: 'number', label: 'Numbers' },
          { value: 'date', label: 'Dates' },
          { value: 'text', label: 'Text' },
        ] as const}
        onchange={(chosen) => setType(name, chosen)}
      />
    {/each}
  </Fold>
{/if}
