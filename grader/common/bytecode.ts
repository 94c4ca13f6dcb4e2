import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { cachedDataVersionTag, deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';
import { Store, userStore } from './cache';
import { digestOf } from './digest';
import { packageRoot } from './files';

/** By file name: the file's size and times, and its bytecode. */
type Kept = Map<string, { stamp: string; cachedData: Buffer }>;

const HEAD = '(function (exports, require, module, __filename, __dirname) {';
const TAIL = '\n})';

/**
 * Loads every later module of this process with V8's bytecode from an earlier run, which halves the
 * start of `check`. Node 20 has no such cache, and that of later versions is not sealed. Call the
 * function that it gives once the work is done, to keep the bytecode of all that ran.
 */
export function reuseBytecode(program: string): () => void {
  const store = new Store(userStore());
  // V8 takes only bytecode that was made with the same flags, which the tag covers.
  const engine = [process.version, process.arch, cachedDataVersionTag()];
  const digest = digestOf('bytecode', program, packageRoot, engine);
  const bytes = store.readBytes(digest);
  const kept = bytes ? (deserialize(bytes) as Kept) : (new Map() as Kept);
  const compiled = new Map<string, { stamp: string; script: Script }>();

  require.extensions['.js'] = (module, filename) => {
    const { source, stamp } = readAsFunction(filename);
    const known = kept.get(filename);
    const cachedData = known?.stamp === stamp ? known.cachedData : undefined;
    const script = new Script(source, { filename, cachedData });
    if (script.cachedDataRejected !== false) compiled.set(filename, { stamp, script });
    const run = script.runInThisContext() as (...given: unknown[]) => void;
    const exports: unknown = module.exports;
    run.call(exports, exports, createRequire(filename), module, filename, dirname(filename));
  };

  return () => {
    if (compiled.size === 0) return;
    for (const [filename, { stamp, script }] of compiled) {
      kept.set(filename, { stamp, cachedData: script.createCachedData() });
    }
    compiled.clear();
    store.writeBytes(digest, serialize(kept));
  };
}

/** TypeScript is 9 MB, and joining strings or decoding UTF-8 would each copy it once more. */
function readAsFunction(filename: string): { source: string; stamp: string } {
  const file = openSync(filename, 'r');
  try {
    const { size, mtimeMs, ctimeMs } = fstatSync(file);
    const room = Buffer.allocUnsafe(HEAD.length + size + TAIL.length);
    let end = room.write(HEAD);
    for (let got = 1; got > 0; end += got) {
      got = readSync(file, room, end, HEAD.length + size - end, null);
    }
    const bytes = room.subarray(0, end + room.write(TAIL, end));
    const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    return { source, stamp: `${size} ${mtimeMs} ${ctimeMs}` };
  } finally {
    closeSync(file);
  }
}
