import type { SimulationStatus } from '@shared/ipc/design-channels';
import { Refusal } from '@shared/refusal';
import type { SimulationRecord, Study } from '@shared/schema/study';
import { byId, replacing } from '../project/create';
import type { SimulationPool } from '../workers/simulation-pool';
import { Stopped } from '../workers/simulation-thread';
import type { ShellContext } from './context';
import { explain } from './log';

const PROGRESS_EVERY_MS = 250;

/** The one simulation that may be running. It goes on whatever the window shows, and ends with its study. */
export class Simulating {
  status: SimulationStatus | null = null;
  private running?: { pool: SimulationPool; studyId: string; identity: number };

  constructor(private readonly context: ShellContext) {
    context.session.onChange(() => {
      if (!this.running) return;
      const { identity, studies } = context.session.view();
      if (identity !== this.running.identity || !studies.some(({ id }) => id === this.running?.studyId))
        this.cancel();
    });
  }

  async start(studyId: string): Promise<void> {
    const { SimulationPool } = await import('../workers/simulation-pool');
    if (this.running) throw new Refusal('A simulation is already running. Wait for it, or cancel it.');
    const { session } = this.context;
    const study = byId(session.project.studies, studyId);
    this.running = { pool: new SimulationPool(), studyId, identity: session.view().identity };
    void this.follow(this.running.pool, study);
  }

  cancel(): void {
    this.running?.pool.cancel();
  }

  private async follow(pool: SimulationPool, study: Study): Promise<void> {
    const announce = (state: SimulationStatus['state'], problem: string | null = null): void => {
      this.status = { studyId: study.id, state, problem, ...pool.progress() };
      this.context.send('simulation:changed', this.status);
    };
    const timer = setInterval(announce, PROGRESS_EVERY_MS, 'running');
    announce('running');
    try {
      this.keep(study.id, await pool.run(study));
      announce('finished');
    } catch (error) {
      if (error instanceof Stopped) announce('cancelled');
      else announce('failed', explain(error));
    } finally {
      clearInterval(timer);
      this.running = undefined;
    }
  }

  private keep(studyId: string, simulated: SimulationRecord): void {
    this.context.session.edit({ label: 'Simulation' }, (project) => ({
      ...project,
      studies: replacing(project.studies, { ...byId(project.studies, studyId), simulated }),
    }));
  }
}
