<script lang="ts" module>
  import { pictureSizeSchema, pixels, usualPictureSize } from '@shared/schema/report';

  const FORMATS = [
    { id: 'pdf', name: 'Report as PDF', detail: 'The pages on the Report tab' },
    { id: 'html', name: 'Report as a web page', detail: 'One HTML file that needs no other' },
    { id: 'svg', name: 'Chart as SVG', detail: 'A drawing, sharp at any size' },
    { id: 'png', name: 'Chart as PNG', detail: 'A picture that any program takes' },
    { id: 'xlsx', name: 'Results as a workbook', detail: 'Every subgroup, the signals and the stages' },
    { id: 'csv', name: 'Results as CSV', detail: 'Every subgroup, at full precision' },
  ] as const;

  // Kept for the next export.
  let format = $state<(typeof FORMATS)[number]['id']>('pdf');
  const size = $state(usualPictureSize());
</script>

<script lang="ts">
  import { messageOf } from '@shared/refusal';
  import { call } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { chartPng } from './chart-picture';

  const { chartId, onclose }: { chartId: string; onclose: () => void } = $props();
  let fields = $state<HTMLElement>();
  let busy = $state(false);
  let problem = $state<string>();

  function resize(part: keyof typeof size, value: number): string | undefined {
    const { error } = pictureSizeSchema.safeParse({ ...size, [part]: value });
    if (!error) size[part] = value;
    return error?.issues[0].message;
  }

  async function write(): Promise<boolean> {
    const view = { chartId, period: workspace.period };
    if (format === 'pdf' || format === 'html') return call('report:export', { ...view, format });
    if (format === 'xlsx' || format === 'csv') return call('report:export-results', { ...view, format });
    const picture = { ...view, size: { ...size } };
    if (format === 'svg') return call('report:export-svg', picture);
    const png = await chartPng(chartId, picture.size);
    return call('report:export-png', { ...picture, png: new Uint8Array(await png.arrayBuffer()) });
  }

  async function onsubmit(): Promise<void> {
    const refused = fields?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused || busy) return refused?.focus();
    [busy, problem] = [true, undefined];
    await write().then(
      (written) => written && onclose(),
      (error: unknown) => (problem = messageOf(error)),
    );
    busy = false;
  }
</script>

<Dialog title="Export" {onclose} {onsubmit} width="500px">
  <div role="radiogroup" aria-label="What to export">
    {#each FORMATS as { id, name, detail } (id)}
      <label class="row">
        <input type="radio" name="format" value={id} bind:group={format} />
        <span class="grow">{name}</span>
        <span class="hint">{detail}</span>
      </label>
    {/each}
  </div>
  {#if format === 'svg' || format === 'png'}
    <div class="stack size" bind:this={fields}>
      <NumberField label="Width (mm)" value={size.width} step={10} onchange={(mm) => resize('width', mm)} />
      <NumberField
        label="Height (mm)"
        value={size.height}
        step={10}
        onchange={(mm) => resize('height', mm)}
      />
      {#if format === 'png'}
        <NumberField
          label="Resolution (dpi)"
          value={size.dpi}
          step={50}
          hint="{pixels(size.width, size.dpi)} × {pixels(size.height, size.dpi)} pixels"
          onchange={(dpi) => resize('dpi', dpi)}
        />
      {/if}
    </div>
  {/if}
  {#if problem}<p class="advice" role="alert">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button class="primary" aria-disabled={busy}>{busy ? 'Exporting…' : 'Export…'}</button>
  {/snippet}
</Dialog>

<style>
  label {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-1);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--accent-soft);
  }

  input {
    margin-top: 0;
  }

  .size {
    --label-width: 130px;
    max-width: 280px;
    padding-left: var(--space-2);
  }
</style>
