import { join } from 'node:path';
import { folderWith, montegrade } from './command';

/** Writes the lab of an assignment with these fields, and gives its path. */
export function labOf(assignment, flags = [], files = {}) {
  const cwd = folderWith({ 'assignment.json': JSON.stringify(assignment), ...files });
  const run = montegrade(
    ['lab', '--assignment', 'assignment.json', '--out', 'lab.html', ...flags],
    { cwd },
  );
  if (run.status !== 0) throw new Error(`exit ${run.status}\n${run.stderr}`);
  return join(cwd, 'lab.html');
}

/** An answer to `exponential` whose second line is this. */
export const exponentialWith = (line) =>
  `export function sample(rng, { lambda }) {\n  ${line}\n}\n`;
