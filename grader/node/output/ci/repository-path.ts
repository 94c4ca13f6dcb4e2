import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isWithin } from '../../host/files';

/** A student's file as CI names it: from the top of the checkout. Undefined if it is not there. */
export function repositoryPath(base: string | undefined, file?: string): string | undefined {
  if (base === undefined || file === undefined) return undefined;
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const path = join(base, file);
  const checkout = GITHUB_WORKSPACE || CI_PROJECT_DIR || '.';
  const isThere = isWithin(checkout, path) && existsSync(path);
  return isThere ? relative(checkout, path).replaceAll(sep, '/') : undefined;
}
