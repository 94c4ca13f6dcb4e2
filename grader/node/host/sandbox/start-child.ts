import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../../../core/common/once';
import { packageRoot } from '../files';
import type { Supervised } from './child/supervise';
import { type Isolation, processGuards, threadGuards } from './isolation';

// What Node's two threads take, with the young heap and our buffers, on top of the student's share.
const BASE_MEGABYTES = 140;

/**
 * The child may read no file, not even its own code, so it gets that on standard input. This is
 * the command line's part: it reads as many bytes as its argument says, and runs them.
 */
const BOOTSTRAP = `
const code = Buffer.alloc(Number(process.argv[1]));
for (let at = 0, got; at < code.length; at += got) {
  got = require('fs').readSync(0, code, at, code.length - at);
  if (got === 0) process.exit();
}
require('vm').compileFunction(code.toString(), ['require'])(require);
`.replace(/\n\s*/g, ' ');

const bundles = once(() => ({
  supervise: bundle('supervise'),
  serve: bundle('serve'),
  runtime: JSON.stringify(bundle('runtime')),
}));

/** The script that answers the grader's requests. */
export function serverScript(memoryMegabytes: number): string {
  const { serve, runtime } = bundles();
  return `${serve}.serve(${runtime}, ${memoryMegabytes + BASE_MEGABYTES});`;
}

/** Starts a process that runs a script under every guard, and under the memory limit. */
export function startChild(
  { command }: Isolation,
  memoryMegabytes: number,
  script: string,
): ChildProcessWithoutNullStreams {
  const supervised: Supervised = {
    source: script,
    flags: threadGuards(),
    residentMegabytes: memoryMegabytes + BASE_MEGABYTES,
  };
  const source = Buffer.from(`${bundles().supervise}.supervise(${JSON.stringify(supervised)});`);
  const flags = [...processGuards(memoryMegabytes), '-e', BOOTSTRAP, String(source.length)];
  const child = spawn(command[0], [...command.slice(1), ...flags], { env: {}, windowsHide: true });
  // A broken pipe means that the child has ended, which is reported with its cause.
  child.stdin.on('error', () => {});
  child.stdin.write(source);
  return child;
}

/** One expression, written by the build, that evaluates to a module's exports. */
function bundle(name: string): string {
  return readFileSync(join(packageRoot, 'dist', 'sandbox', `${name}.js`), 'utf8');
}
