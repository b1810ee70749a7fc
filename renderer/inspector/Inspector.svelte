<script lang="ts">
  import { workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import DataSettings from './DataSettings.svelte';
  import EstimationSettings from './EstimationSettings.svelte';
  import SchemeSettings from './SchemeSettings.svelte';

  const tabs = [
    { id: 'data', label: 'Data' },
    { id: 'estimation', label: 'Target and sigma' },
    { id: 'scheme', label: 'Scheme' },
    { id: 'format', label: 'Format' },
  ] as const;
  const panels = {
    data: DataSettings,
    estimation: EstimationSettings,
    scheme: SchemeSettings,
  };
</script>

<aside aria-label="Chart settings">
  <Tabs label="Chart settings" {tabs} bind:chosen={workspace.inspectorTab}>
    {#key workspace.chart?.id}{#if workspace.inspectorTab === 'format'}{#await import('../format/FormatSettings.svelte') then { default: FormatSettings }}<FormatSettings
          />{/await}{:else}{@const Panel = panels[workspace.inspectorTab]}<Panel />{/if}{/key}
  </Tabs>
</aside>

<style>
  aside {
    --tab-padding: 6px;
    display: flex;
    flex: none;
    width: 312px;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
</style>
