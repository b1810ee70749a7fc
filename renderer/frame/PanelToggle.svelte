<script lang="ts">
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import PanelRight from '@lucide/svelte/icons/panel-right';

  interface Props {
    side: 'left' | 'right';
    label: string;
    shown: boolean;
  }

  let { side, label, shown = $bindable() }: Props = $props();
  const Icon = $derived(side === 'left' ? PanelLeft : PanelRight);
</script>

<button
  class={['icon', side]}
  title={label}
  aria-label={label}
  aria-expanded={shown}
  onclick={() => (shown = !shown)}
>
  <Icon size={16} />
</button>

<style>
  .left {
    order: -1;
  }
</style>
