<script lang="ts">
  import { APP_VERSION } from '@shared/app-info';
  import icon from '../../build/icon.svg';
  import { call } from '../state/bridge';
  import { latest } from '../state/latest.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Fold from '../ui/Fold.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const about = latest(() => call('help:about'));
</script>

<Dialog title="About Driftline" {onclose} onsubmit={onclose} width="700px">
  <div class="row">
    <img src={icon} alt="" width="64" height="64" />
    <div>
      <h3>Driftline {APP_VERSION}</h3>
      <p>CUSUM charts and scheme design for QC laboratories. It works offline and sends nothing.</p>
      <p class="hint">{about.value?.runtime ?? about.problem}</p>
    </div>
  </div>
  <Fold title="Licence"><pre>{about.value?.licence}</pre></Fold>
  <Fold title="Third-party notices"><pre>{about.value?.notices}</pre></Fold>
  {#snippet actions()}<button class="primary">OK</button>{/snippet}
</Dialog>

<style>
  pre {
    margin: 0;
    font-size: var(--small);
    white-space: pre-wrap;
  }
</style>
