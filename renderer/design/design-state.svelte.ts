import type { SimulationStatus } from '@shared/ipc/design-channels';
import { parseOrRefuse } from '@shared/refusal';
import { studySchema, type Study } from '@shared/schema/study';
import type { Measure } from '@shared/wording/study-tables';
import type { z } from 'zod';
import { call, runCommand } from '../state/bridge';
import { report } from '../state/notices.svelte';
import { workspace } from '../state/workspace.svelte';

export type StudyView = Measure | 'distribution' | 'simulation';
export type NewStudy = Omit<z.input<typeof studySchema>, 'id'>;

/** What the Design tab shows. It outlives the tab, so that a look at the chart loses nothing. */
class DesignState {
  view = $state<'designer' | 'studies'>('designer');
  studyId = $state<string>();
  studyView = $state<StudyView>('arl');
  simulation = $state.raw<SimulationStatus | null>(null);

  readonly study: Study | undefined = $derived.by(() => {
    const studies = workspace.project?.studies ?? [];
    return studies.find(({ id }) => id === this.studyId) ?? studies.at(-1);
  });

  showStudy(studyId: string, studyView: StudyView): void {
    Object.assign(this, { view: 'studies', studyId, studyView });
    runCommand('show-design');
  }

  /** Adds a study to the project, and shows it. */
  async addStudy(wanted: NewStudy, studyView: StudyView = 'arl'): Promise<void> {
    try {
      const study = parseOrRefuse(studySchema, { ...wanted, id: crypto.randomUUID() });
      await call('study:save', { label: 'Add a study', study });
      this.showStudy(study.id, studyView);
    } catch (error) {
      report(error);
    }
  }
}

export const designState = new DesignState();
