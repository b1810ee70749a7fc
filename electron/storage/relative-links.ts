// A full path holds for one drive letter and one person's OneDrive, so a project also keeps the way from its own folder.
// This only works on names. Whether a place may be looked at is decided where it is read.
import path from 'node:path';
import type { Link } from '@shared/schema/link';
import { pathsOf, type Dataset, type Project } from '@shared/schema/project';

type Ways = Pick<Link, 'relativePaths' | 'movedPaths'>;

const isSamePlace = (a: string, b: string): boolean => path.isAbsolute(a) && path.relative(a, b) === '';

/** Null for another drive or share, and for a path of another operating system. */
function wayTo(place: string, folder: string): string | null {
  const way = path.relative(folder, place);
  if (path.isAbsolute(way) || !isSamePlace(place, path.resolve(folder, way))) return null;
  return way.split(path.sep).join('/') || '.';
}

function withWays(project: Project, waysOf: (link: Link) => Ways): Project {
  function changed<Source extends Link>(source: Source): Source {
    const bare = { ...source };
    delete bare.relativePaths;
    delete bare.movedPaths;
    return { ...bare, ...waysOf(source) };
  }
  const datasets = project.datasets.map((dataset): Dataset => {
    const { source, targets } = dataset;
    return {
      ...dataset,
      source: source && changed(source),
      ...(targets?.source && { targets: { ...targets, source: changed(targets.source) } }),
    };
  });
  return { ...project, datasets };
}

/** The project as it is to be saved in this file. */
export function withRelativePaths(project: Project, file: string): Project {
  const folder = path.dirname(path.resolve(file));
  return withWays(project, (link) => ({
    relativePaths: pathsOf(link).map((full, at) => wayTo(link.movedPaths?.[at] ?? full, folder)),
  }));
}

/** The project as it was opened from this file. */
export function withMovedPaths(project: Project, file: string): Project {
  const folder = path.dirname(path.resolve(file));
  return withWays(project, (link) => {
    const movedPaths = pathsOf(link).map((full, at) => {
      const way = link.relativePaths?.[at];
      const moved = way ? path.resolve(folder, way) : null;
      return moved && !isSamePlace(full, moved) ? moved : null;
    });
    return movedPaths.some(Boolean) ? { movedPaths } : {};
  });
}
