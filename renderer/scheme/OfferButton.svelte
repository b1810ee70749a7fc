<script lang="ts">
  import type { Offer } from '@shared/results/checks';
  import { takeOffer } from './change-kind';

  const { offer }: { offer: Offer } = $props();
</script>

<button class="link" onclick={() => takeOffer(offer)}>{offer.label}</button>
