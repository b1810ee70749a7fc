<!-- Chooses among the blocks of results that one sheet holds. -->
<script lang="ts">
  import type { ReadingFacts } from '@shared/ipc/import-channels';
  import type { ImportOptions } from '@shared/schema/import-options';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    blocks: NonNullable<ReadingFacts['blocks']>;
    options: ImportOptions;
    onchange: (changed: ImportOptions) => void;
  }

  const { blocks, options, onchange }: Props = $props();
  const EACH = -1;
  const TOGETHER = -2;

  /** The reader took several blocks for one series. */
  let mayJoin = $state(false);
  const isJoined = $derived(!options.allBlocks && blocks.read.length > 1);
  const chosen = $derived(
    options.allBlocks ? EACH : isJoined ? TOGETHER : blocks.all.indexOf(blocks.read[0]),
  );

  function choose(place: number): void {
    mayJoin ||= isJoined;
    onchange({
      blocks: place < 0 ? undefined : [blocks.all[place]],
      allBlocks: place === EACH || undefined,
      types: undefined,
    });
  }
</script>

<SelectField
  label="Block"
  value={chosen}
  options={[
    ...(isJoined || mayJoin ? [{ value: TOGETHER, label: 'As one series' }] : []),
    ...blocks.all.map((label, value) => ({ value, label })),
    { value: EACH, label: `All ${blocks.all.length}: a chart each` },
  ]}
  onchange={choose}
/>
