import fs from 'node:fs/promises';
import type { Link } from '@shared/schema/link';
import { pathsOf } from '@shared/schema/project';

type Trusts = (place: string) => boolean;

/** For each file or folder of a link, where it may be: beside a project that has moved, or else where it was. */
export function placesOf(link: Link): string[][] {
  return pathsOf(link).map((full, at) => {
    const moved = link.movedPaths?.[at];
    return moved ? [moved, full] : [full];
  });
}

/** Only the first place of each need be allowed: the other is often a path on someone else's PC. */
export const isAllowed = (link: Link, trusts: Trusts): boolean =>
  placesOf(link).every(([first]) => trusts(first));

async function firstFound(places: string[], trusts: Trusts): Promise<string> {
  if (places.length === 1) return places[0];
  for (const place of places.filter(trusts)) {
    if (await fs.stat(place).catch(() => null)) return place;
  }
  return places[0];
}

/** Where a link's files and folders are now. A place that is not trusted is not looked at. */
export function locate(link: Link, trusts: Trusts = () => true): Promise<string[]> {
  return Promise.all(placesOf(link).map((places) => firstFound(places, trusts)));
}
