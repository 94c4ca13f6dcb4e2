import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../system/package-root';

/** Only the copy of the grader in a handout, or in a Gradescope zip, has this file. */
export const VENDORED_ASSIGNMENT_FILE = 'vendored-assignment.json';

const path = join(packageRoot, VENDORED_ASSIGNMENT_FILE);

/**
 * Stands for `--assignment` in such a copy. It is looked for beside the grader and not beside the
 * work, so that no submission can bring its own settings to the instructor's grader.
 */
export const vendoredAssignment: string | undefined = existsSync(path) ? path : undefined;
