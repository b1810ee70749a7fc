<!-- The project's studies, one at a time. -->
<script lang="ts">
  import { designState } from '../design-state.svelte';
  import PresetList from './PresetList.svelte';
  import StudyPage from './StudyPage.svelte';

  const { study } = $derived(designState);
  const studyId = $derived(study?.id);
</script>

{#if study}
  {#key studyId}<StudyPage {study} />{/key}
{:else}
  <div class="stack">
    <h2>Begin a study</h2>
    <p class="muted">
      A study sets the run lengths of up to eight schemes side by side, exactly and by simulation. It is saved
      with the project.
    </p>
    <PresetList />
  </div>
{/if}

<style>
  div {
    max-width: 560px;
    margin: auto;
    padding: var(--space-4);
  }
</style>
