import os from 'node:os';
import path from 'node:path';
import { timeText } from '@shared/phrases';
import { signature } from '../project/signature';
import { OpenMark, RENEW_EVERY_MS, type Holder } from '../storage/open-mark';
import type { ShellContext } from './context';
import { ask } from './dialogs';

/** A project file's mark, and whoever has the project open instead of us. */
export interface Access {
  mark: OpenMark;
  holder?: Holder;
  lapsed?: Holder;
}

const nameOf = ({ who, pc }: Holder): string => `${who} on ${pc}`;

export function openElsewhere(file: string, holder: Holder): string {
  return `${path.basename(file)} is open elsewhere: ${nameOf(holder)} has had it since ${timeText(holder.when)}.`;
}

/** Tells other PCs that the project is open here, and the user when it is open there. */
export class Sharing {
  private access: Access | undefined;
  private hasWarnedOfEdit = false;
  /** Hears that the open project has become read-only, or has ceased to be. */
  onReadOnlyChange = (): void => undefined;

  constructor(private readonly context: ShellContext) {
    setInterval(() => void this.renew(), RENEW_EVERY_MS).unref();
    context.session.onChange(() => this.warnOfEdit());
  }

  get isReadOnly(): boolean {
    return this.access?.holder !== undefined;
  }

  /** Marks a file as open here, if nobody else has it. Pass the result to `adopt` or `abandon`. */
  async request(file: string): Promise<Access> {
    const own = this.access?.mark;
    const mark = own && path.relative(own.project, file) === '' ? own : new OpenMark(file);
    return { mark, ...(await mark.place()) };
  }

  /** The same, asking what to do if somebody has it. Null if the user gives up. */
  async requestToOpen(file: string): Promise<Access | null> {
    const access = await this.request(file);
    if (!access.holder) return access;
    const detail =
      'Read-only, you can look, print and save a copy. If you both edit it, only one of you can keep their changes in this file.';
    const answer = await ask(this.context.window, openElsewhere(file, access.holder), detail, [
      'Open Read-Only',
      'Edit Anyway',
      'Cancel',
    ]);
    if (answer === 'Cancel') return null;
    return answer === 'Edit Anyway' ? this.overrule(access) : access;
  }

  async overrule({ mark }: Access): Promise<Access> {
    await mark.place({ overrule: true });
    return { mark };
  }

  /** Takes effect at once; the promise is for the removal of the last project's mark. */
  async adopt(access: Access | undefined): Promise<void> {
    const last = this.access;
    this.access = access;
    this.hasWarnedOfEdit = false;
    // One's own unsaved work comes back by itself, with its own notice.
    if (access?.lapsed && !this.isOwn(access.lapsed)) {
      this.warn(
        `${nameOf(access.lapsed)} opened this project on ${timeText(access.lapsed.when)} and did not close it. ` +
          'Anything that they had not saved is not in it, and comes back when they next start Driftline there.',
      );
    }
    if (this.isReadOnly !== (last?.holder !== undefined)) this.onReadOnlyChange();
    await this.abandon(last);
  }

  /** Removes a mark, unless the open project is being edited under it. */
  async abandon(access: Access | undefined): Promise<void> {
    if (access?.mark !== this.access?.mark || this.isReadOnly) await access?.mark.remove();
  }

  endNow(): void {
    this.access?.mark.endNow({ isSaved: !this.context.session.dirty });
  }

  private isOwn({ who, pc }: Holder): boolean {
    return who === signature().who && pc === os.hostname();
  }

  /** Another PC takes the project if its user insists, or if this one slept for so long that its mark lapsed. */
  private async renew(): Promise<void> {
    const { access } = this;
    if (!access || access.holder) return;
    const { holder } = await access.mark.place();
    if (!holder || access !== this.access) return;
    access.holder = holder;
    this.hasWarnedOfEdit = true;
    this.warn(`${openElsewhere(access.mark.project, holder)} It is now read-only here.`);
    this.onReadOnlyChange();
  }

  private warnOfEdit(): void {
    const holder = this.access?.holder;
    if (!holder || !this.context.session.dirty || this.hasWarnedOfEdit) return;
    this.hasWarnedOfEdit = true;
    this.warn(
      `This project is read-only while ${nameOf(holder)} has it. Save As keeps your changes in a copy.`,
    );
  }

  private warn(text: string): void {
    this.context.send('notice', { kind: 'error', text });
  }
}
