import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';

/** A student's file as CI names it: from the top of the checkout. Undefined if it is not there. */
export function repositoryPath(base: string | undefined, file?: string): string | undefined {
  if (base === undefined || file === undefined) return undefined;
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const path = join(base, file);
  const steps = relative(GITHUB_WORKSPACE || CI_PROJECT_DIR || '.', path).split(sep);
  const isInside = steps[0] !== '..' && !isAbsolute(steps.join(sep));
  return isInside && existsSync(path) ? steps.join('/') : undefined;
}
