import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './command';

/** The path of a module as plain JavaScript, for a test that loads it in a process of its own. */
export function bundled(source) {
  const outfile = join(process.env.MONTEGRADE_TEST_SCRATCH, `${randomUUID()}.js`);
  buildSync({ entryPoints: [join(root, source)], bundle: true, platform: 'node', outfile });
  return outfile;
}
