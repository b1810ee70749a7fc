import { timeText } from '@shared/phrases';

const LONGEST_TEXT = 4100;

/** "2025-03-01T09:30:12+01:00" as "1 Mar 2025 09:30 +01:00". */
export function momentText(when: string): string {
  const zone = /[-+]\d\d:\d\d$/.exec(when)?.[0] ?? '+00:00';
  return `${timeText(when)} ${zone === '+00:00' ? 'UTC' : zone}`;
}

/** Bounds text that no schema does. The longest note or acknowledgement is left whole. */
export function clipped(text: string, most = LONGEST_TEXT): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
