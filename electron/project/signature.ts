import { userInfo } from 'node:os';

/** Who is at this PC, and the local time with its offset from UTC. */
export function signature(): { who: string; when: string } {
  const now = new Date();
  const offset = -now.getTimezoneOffset();
  const local = new Date(now.getTime() + offset * 60_000).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return { who: userName(), when: `${local}${offset < 0 ? '-' : '+'}${zone}` };
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // An account can lack an entry in the system's user database.
    return process.env.USER ?? process.env.USERNAME ?? 'unknown';
  }
}
