<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { ReportSetup } from '@shared/schema/report';
  import { call, outcomeOf } from '../state/bridge';
  import Field from '../ui/Field.svelte';
  import TextField from '../ui/TextField.svelte';
  import TypedField from '../ui/TypedField.svelte';
  import { editReport } from './edit-report';

  const { setup }: { setup: ReportSetup } = $props();
  let logoProblem = $state<string>();

  async function setLogo(logo: string | null): Promise<void> {
    await editReport('Change the logo', ({ stationery }) => (stationery.logo = logo));
  }

  async function chooseLogo(): Promise<void> {
    logoProblem = await outcomeOf(
      call('report:choose-logo').then((logo) => (logo ? setLogo(logo) : undefined)),
    );
  }

  const parseLines = (typed: string): string[] =>
    typed
      .split(',')
      .map((line) => line.trim())
      .filter(Boolean);
</script>

<TextField
  label="Lab name"
  value={setup.stationery.labName}
  onchange={(name) => editReport('Change the lab name', ({ stationery }) => (stationery.labName = name))}
/>
<Field label="Logo" problem={logoProblem}>
  {#snippet children({ id, 'aria-describedby': remark })}
    <div class="row">
      <button {id} class="grow" aria-describedby={remark} onclick={chooseLogo}>
        {setup.stationery.logo ? 'Replace…' : 'Choose…'}
      </button>
      {#if setup.stationery.logo}
        <button class="icon" aria-label="Remove the logo" onclick={() => setLogo(null)}>
          <X size={14} />
        </button>
      {/if}
    </div>
  {/snippet}
</Field>
<TypedField
  label="Signed by"
  hint="A line to sign for each, with commas between."
  value={setup.signatureLines}
  parse={parseLines}
  format={(lines) => lines.join(', ')}
  onchange={(lines) => editReport('Change the lines to sign', (setup) => (setup.signatureLines = lines))}
/>
