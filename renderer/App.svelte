<script lang="ts">
  import DesignCommands from './design/DesignCommands.svelte';
  import Frame from './frame/Frame.svelte';
  import HelpCommands from './help/HelpCommands.svelte';
  import ImportCommands from './import/ImportCommands.svelte';
  import SchemeCommands from './inspector/SchemeCommands.svelte';
  import ReportCommands from './report/ReportCommands.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import { call, onCommand, openDropped } from './state/bridge';
  import { report } from './state/notices.svelte';
  import { answerMenus } from './state/typing';
  import { workspace } from './state/workspace.svelte';
  import Notices from './ui/Notices.svelte';

  const { project } = $derived(workspace);

  answerMenus();
  for (const tab of ['chart', 'data', 'design', 'report'] as const) {
    onCommand(`show-${tab}`, () => ([workspace.page, workspace.tab] = ['chart', tab]));
  }
  for (const page of ['overview', 'targets', 'review', 'log'] as const) {
    onCommand(`show-${page}`, () => (workspace.page = page));
  }

  for (const command of ['undo', 'redo'] as const) {
    onCommand(command, () => {
      // Text that is not yet part of the project has its own undo.
      if (document.activeElement?.closest('dialog, [data-own-undo]')) document.execCommand(command);
      else call(`project:${command}`).catch(report);
    });
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    openDropped(files).catch(report);
  }
</script>

<svelte:document ondragover={(event) => event.preventDefault()} {ondrop} />

{#if project && (project.isOpen || workspace.tab === 'design')}
  {#key project.identity}<Frame {project} />{/key}
{:else if project}
  <StartScreen />
{/if}

<ImportCommands />
<SchemeCommands />
<DesignCommands />
<ReportCommands />
<HelpCommands />
<Notices />
