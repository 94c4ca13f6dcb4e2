import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root = join(__dirname, '..', '..');
export const command = join(root, 'dist', 'cli', 'main.js');

/** The text of a file with these lines. */
export const lines = (...rows) => rows.join('\n') + '\n';

/** A new scratch folder holding the given files, by relative path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.MONTEGRADE_TEST_SCRATCH, 'case-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** The tests' environment, less what would make the command believe that it runs in a CI job. */
export function environment(extra = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(GITHUB|GITLAB)_/.test(name));
  return { ...Object.fromEntries(kept), NO_COLOR: '1', ...extra };
}

/** Runs the built command and gives its status, stdout and stderr. */
export function montegrade(args, { cwd = folderWith(), env = {} } = {}) {
  const options = { cwd, env: environment(env), encoding: 'utf8', maxBuffer: 1 << 28 };
  return spawnSync(process.execPath, [command, ...args], options);
}

export const readResults = (out) => JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));

export const solution = (id) => readFileSync(join(root, 'reference', id, 'solution.ts'), 'utf8');
