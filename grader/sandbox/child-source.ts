import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { packageRoot } from '../common/files';
import { once } from '../common/once';

/**
 * The child may read no file, not even its own code, so it gets that on standard input. This is
 * the command line's part: it reads as many bytes as its argument says, and runs them.
 */
export const BOOTSTRAP = `
const code = Buffer.alloc(Number(process.argv[1]));
for (let at = 0, got; at < code.length; at += got) {
  got = require('fs').readSync(0, code, at, code.length - at);
  if (got === 0) process.exit();
}
require('vm').compileFunction(code.toString(), ['require'])(require);
`.replace(/\n\s*/g, ' ');

export const childSource = once((): Buffer => {
  const runtime = JSON.stringify(bundle('sandbox/inside/runtime'));
  return Buffer.from(`${bundle('sandbox/child/serve')}.serve(${runtime});`);
});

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
