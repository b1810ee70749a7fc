import { z } from 'zod';

const MOST_PATHS = 5000;

/** One for each of the link's paths, or null. */
const otherWays = z
  .array(z.string().nullable())
  .max(MOST_PATHS + 1)
  .optional();

/** The files or folders that something was read from. */
export const linkSchema = z.object({
  path: z.string(),
  /** Further files and folders of the same table. */
  morePaths: z.array(z.string()).max(MOST_PATHS).optional(),
  /** Only in a project's file: the way from its folder, with `/` between the names. */
  relativePaths: otherWays,
  /** Only in an open project: where that way leads from the folder it was opened in, if not to the path itself. */
  movedPaths: otherWays,
});
export type Link = z.infer<typeof linkSchema>;
