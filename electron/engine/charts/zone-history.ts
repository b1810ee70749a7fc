import { isBeyond, TIE } from '../numerics/tolerance';

const ZONES = 4;

const latest = (count: number): number => ~(-1 << count);

/** How many of the last `among` bits are set. */
export function countAmong(history: number, among: number): number {
  let count = 0;
  for (let rest = history & latest(among); rest !== 0; rest &= rest - 1) count++;
  return count;
}

export function allOf(history: number, count: number): boolean {
  return (history & latest(count)) === latest(count);
}

/** Whether z is more than `zone` above 0. A value on the edge is not. */
export function isAbove(z: number, zone: number): boolean {
  return isBeyond(z, zone === 0 ? TIE : zone);
}

/** Where the last 31 values of a series lay. Each history has a bit a value, bit 0 the latest. */
export class ZoneHistory {
  /** By zone: beyond 0, 1, 2 and 3. */
  readonly above = new Int32Array(ZONES);
  readonly below = new Int32Array(ZONES);
  withinOne = 0;
  rose = 0;
  fell = 0;
  private previous = NaN;

  clear(): void {
    this.above.fill(0);
    this.below.fill(0);
    this.withinOne = 0;
    this.rose = 0;
    this.fell = 0;
    this.previous = NaN;
  }

  add(z: number): void {
    for (let zone = 0; zone < ZONES; zone++) {
      this.above[zone] = (this.above[zone] << 1) | Number(isAbove(z, zone));
      this.below[zone] = (this.below[zone] << 1) | Number(isAbove(-z, zone));
    }
    this.withinOne = (this.withinOne << 1) | Number(!isBeyond(Math.abs(z), 1));
    this.rose = (this.rose << 1) | Number(z - this.previous > TIE);
    this.fell = (this.fell << 1) | Number(this.previous - z > TIE);
    this.previous = z;
  }

  /** Whether the last `count` values each rise, or each fall. */
  hasTrend(count: number): boolean {
    return allOf(this.rose, count - 1) || allOf(this.fell, count - 1);
  }
}
