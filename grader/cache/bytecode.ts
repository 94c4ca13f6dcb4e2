import { statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';
import { digestOf } from '../system/digest';
import { packageRoot } from '../system/package-root';
import { Store, userStore } from './store';

/** By file name: the file's size and times, and its bytecode. */
type Kept = Map<string, { stamp: string; cachedData: Buffer }>;

interface Loading extends Module {
  _compile(source: string, filename: string): void;
}

/**
 * Loads every later module of this process with V8's bytecode from an earlier run, which halves the
 * start of `check`. Node 20 has no such cache, and that of later versions is not sealed. Call the
 * function that it gives once the work is done, to keep the bytecode of all that ran.
 */
export function reuseBytecode(program: string): () => void {
  const store = new Store(userStore());
  const digest = digestOf('bytecode', program, packageRoot, process.version, process.arch);
  const bytes = store.readBytes(digest);
  const kept = bytes ? (deserialize(bytes) as Kept) : (new Map() as Kept);
  const compiled = new Map<string, { stamp: string; script: Script }>();

  (Module.prototype as Loading)._compile = function (source, filename) {
    const { size, mtimeMs, ctimeMs } = statSync(filename);
    const stamp = `${size} ${mtimeMs} ${ctimeMs}`;
    const known = kept.get(filename);
    const cachedData = known?.stamp === stamp ? known.cachedData : undefined;
    const script = new Script(Module.wrap(source), { filename, cachedData });
    if (script.cachedDataRejected !== false) compiled.set(filename, { stamp, script });
    const run = script.runInThisContext() as (...given: unknown[]) => void;
    run.call(
      this.exports,
      this.exports,
      createRequire(filename),
      this,
      filename,
      dirname(filename),
    );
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
