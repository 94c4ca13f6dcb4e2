import Module, { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { Store, storeAt } from '../cache/store';
import { userCacheFolder } from '../cache/user-folder';
import { digestOf } from '../system/digest';

/**
 * Loads the TypeScript inside ts-morph with V8's bytecode from an earlier run, which saves a third
 * of a `check`. Call the function that it gives once the compiler has done some work, to keep the
 * bytecode of all that ran. Node 20 has no such cache of its own.
 */
export function preloadTypeScript(): () => void {
  const common = createRequire(require.resolve('ts-morph')).resolve('@ts-morph/common');
  const filename = join(dirname(common), 'typescript.js');
  const { version } = JSON.parse(
    readFileSync(join(dirname(common), '..', 'package.json'), 'utf8'),
  ) as { version: string };
  const source = readFileSync(filename, 'utf8');
  const store = new Store(storeAt(join(userCacheFolder(), 'keys')));
  const digest = digestOf('bytecode', version, source.length, process.version, process.arch);
  const cachedData = store.readBytes(digest);
  const script = new Script(Module.wrap(source), { filename, cachedData });

  const module = new Module(filename);
  const run = script.runInThisContext() as (...given: unknown[]) => void;
  run(module.exports, createRequire(filename), module, filename, dirname(filename));
  require.cache[filename] = Object.assign(module, { filename, loaded: true });

  let isKept = cachedData !== undefined && !script.cachedDataRejected;
  return () => {
    if (!isKept) store.writeBytes(digest, script.createCachedData());
    isKept = true;
  };
}
