import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isWithin } from '../../common/files';
import type { Results } from '../../common/results';
import type { Say } from '../../common/wording';

export interface ExportFlags {
  junit?: string;
}

/** What a command found. The seed may be secret, so no exporter is to write it. */
export interface ExportInput {
  results: Omit<Results, 'seed'>;
  say: Say;
  /** Only from `check`: the folder that the one student's file names are relative to. */
  base?: string;
}

export type Publish = (run: ExportInput) => void;

export interface Exporter {
  /** Called before any grading, so that a wrong call costs no time. Undefined if not wanted. */
  prepare(flags: ExportFlags, print: (line: string) => void): Publish | undefined;
}

/** A student's file as CI names it: from the top of the checkout. Undefined if it is not there. */
export function repositoryPath(base: string | undefined, file?: string): string | undefined {
  if (base === undefined || file === undefined) return undefined;
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const path = join(base, file);
  const checkout = GITHUB_WORKSPACE || CI_PROJECT_DIR || '.';
  const isThere = isWithin(checkout, path) && existsSync(path);
  return isThere ? relative(checkout, path).replaceAll(sep, '/') : undefined;
}
