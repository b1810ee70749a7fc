import { byId, replacing } from './create';
import type { Session } from './session';

/** A warning that counts cells has new words after each refresh, so the oldest are let go. */
const MOST_KEPT = 500;

/** Takes warnings off the amber bar of every chart of a table, for as long as their words stay the same. */
export function markRead(session: Session, datasetId: string, warnings: string[]): void {
  const { name, readWarnings: before } = session.dataset(datasetId);
  const readWarnings = [...new Set([...before, ...warnings])].slice(-MOST_KEPT);
  const changes = warnings.map((to) => ({ subject: name, what: 'Warning marked as read', from: '', to }));
  session.edit({ label: 'Mark as read', changes }, (project) => ({
    ...project,
    datasets: replacing(project.datasets, { ...byId(project.datasets, datasetId), readWarnings }),
  }));
}
