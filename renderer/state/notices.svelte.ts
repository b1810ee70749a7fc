import type { Notice } from '@shared/ipc/contract';
import { messageOf } from '@shared/refusal';
import { listen } from './bridge';

const MOST_SHOWN = 3;
const INFO_LASTS_MS = 8000;

const matterOf = ({ about, text }: Notice): string => about ?? text;

/** Messages that belong to no field. News fades; an error stays until it is dismissed. */
class Notices {
  shown = $state.raw<Notice[]>([]);
  private identity: number | undefined;

  show(notice: Notice): void {
    const others = this.shown.filter((other) => matterOf(other) !== matterOf(notice));
    this.shown = [...others, notice].slice(-MOST_SHOWN);
    if (notice.kind === 'info') setTimeout(() => this.dismiss(notice), INFO_LASTS_MS);
  }

  /** What was said of one project is not left standing over the next. */
  follow(identity: number): void {
    if (this.identity !== undefined && identity !== this.identity) this.shown = [];
    this.identity = identity;
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();
listen('notice', (notice) => notices.show(notice));
listen('project:changed', ({ identity }) => notices.follow(identity));

export function tell(text: string): void {
  notices.show({ kind: 'info', text });
}

/** Shows an error, or the message of an outcome if it has one. */
export function report(problem: unknown): void {
  if (problem) notices.show({ kind: 'error', text: messageOf(problem) });
}
