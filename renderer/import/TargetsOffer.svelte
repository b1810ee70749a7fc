<script lang="ts">
  import type { TargetsOffer } from '@shared/ipc/import-channels';
  import CheckField from '../ui/CheckField.svelte';

  interface Props {
    offer: TargetsOffer;
    value: boolean;
    onchange: (value: boolean) => void;
  }

  const { offer, value, onchange }: Props = $props();
</script>

<CheckField
  label="Take targets from the sheet “{offer.sheet}”"
  value={value && offer.problem === null}
  {onchange}
  disabledBecause={offer.problem}
/>
