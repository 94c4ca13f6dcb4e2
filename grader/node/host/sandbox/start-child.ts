import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { packageRoot } from '../files';
import { once } from '../../../core/common/once';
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
  supervise: bundle('sandbox/child/supervise'),
  serve: bundle('sandbox/child/serve'),
  runtime: JSON.stringify(bundle('sandbox/inside/runtime')),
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

/** One expression that evaluates a built module, after those that it imports, to its exports. */
function bundle(entry: string): string {
  const names = new Map<string, string>();
  const parts: string[] = [];
  function include(path: string): string {
    if (!names.has(path)) {
      const code = readFileSync(join(packageRoot, 'dist', `${path}.js`), 'utf8')
        // V8 treats an export as a constant only if it is assigned once.
        .replace(/^(exports\.\w+ = )+void 0;$/gm, '')
        .replace(/require\("(\.[^"]+)"\)/g, (_call, specifier: string) =>
          include(posix.join(posix.dirname(path), specifier)),
        );
      const name = `module${names.size}`;
      names.set(path, name);
      parts.push(`const ${name} = {}; (function (exports) {\n${code}\n})(${name});`);
    }
    return names.get(path)!;
  }
  const main = include(entry);
  return `(function () {\n${parts.join('\n')}\nreturn ${main};\n})()`;
}
