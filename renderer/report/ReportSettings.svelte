<script lang="ts">
  import type { Section } from '@shared/schema/report';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CheckField from '../ui/CheckField.svelte';
  import Fold from '../ui/Fold.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { editReport } from './edit-report';
  import LetterheadSettings from './LetterheadSettings.svelte';
  import PageSettings from './PageSettings.svelte';

  const SECTION_NAMES: Record<Section, string> = {
    verdict: 'Verdict',
    chart: 'Chart',
    stages: 'Target and sigma',
    scheme: 'Scheme',
    signals: 'Signals',
    notes: 'Notes',
    checks: 'Checks',
    warnings: 'Warnings',
    source: 'Source file',
    table: 'Full table',
    studies: 'Studies',
    log: 'Change log',
    signatures: 'Lines to sign',
  };
  const SCOPES = [
    { value: 'chart', label: 'This chart' },
    { value: 'project', label: 'The whole project' },
  ] as const;

  const asked = latest(() => workspace.project && call('report:setup'));
  const setup = $derived(asked.value);
</script>

<aside aria-label="Report settings">
  {#if setup}
    <Fold section open title="Contents">
      <SelectField
        label="Report on"
        options={SCOPES}
        value={setup.scope}
        onchange={(scope) => editReport('Change what is reported', (setup) => (setup.scope = scope))}
      />
      <div class="sections" role="group" aria-label="Sections">
        {#each Object.entries(SECTION_NAMES) as [Section, string][] as [section, label] (section)}
          <CheckField
            {label}
            value={setup.sections[section]}
            onchange={(on) =>
              editReport(
                `${on ? 'Show' : 'Hide'} ${label.toLowerCase()}`,
                ({ sections }) => (sections[section] = on),
              )}
          />
        {/each}
      </div>
    </Fold>
    <Fold section open title="Page"><PageSettings {setup} /></Fold>
    <Fold section open title="Letterhead and signatures">
      <LetterheadSettings {setup} --label-width="76px" />
    </Fold>
  {/if}
</aside>

<style>
  aside {
    --label-width: 116px;
    flex: none;
    width: 314px;
    overflow: auto;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }

  .sections {
    display: grid;
    grid-template: repeat(7, auto) / auto auto;
    grid-auto-flow: column;
    gap: 5px var(--space-2);
  }
</style>
