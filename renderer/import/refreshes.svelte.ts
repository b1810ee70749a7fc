import type { DatasetView } from '@shared/ipc/project-view';
import { SvelteSet } from 'svelte/reactivity';
import { call } from '../state/bridge';
import { report, tell } from '../state/notices.svelte';

/** The refresh that is in preview, and the ways to begin one. */
class Refreshes {
  /** A new object each time, so that choosing another file starts the preview afresh. */
  shown = $state.raw<{ datasetId: string } | null>(null);

  /** The matters of the bars that the user has put away. */
  readonly dismissed = new SvelteSet<string>();

  start(dataset: DatasetView | undefined): void {
    if (!dataset) return tell('Open a workbook first.');
    this.showIf(call('source:allow', { datasetId: dataset.id }), dataset.id);
  }

  find(datasetId: string, how: 'replace' | 'add' | 'folder' = 'replace'): void {
    this.showIf(call('source:find', { datasetId, how }), datasetId);
  }

  close(): void {
    this.shown = null;
    call('refresh:cancel').catch(report);
  }

  private showIf(agreed: Promise<boolean>, datasetId: string): void {
    agreed.then((yes) => yes && (this.shown = { datasetId }), report);
  }
}

export const refreshes = new Refreshes();
