import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../system/once';
import { packageRoot } from '../system/package-root';

/** Written by the build: pairs of a built-in file's text and what it compiles to. */
export const PREPARED_FILE = join(packageRoot, 'dist', 'prepared.json');

const load = once(() => {
  const json = existsSync(PREPARED_FILE) ? readFileSync(PREPARED_FILE, 'utf8') : '[]';
  return new Map(JSON.parse(json) as [string, string][]);
});

/**
 * A template as JavaScript, or a wording file as JSON, if the build has seen this very text.
 * Parsing them on every run would add a fifth of a second to `check`.
 */
export function preparedFrom(text: string): string | undefined {
  return load().get(text);
}
