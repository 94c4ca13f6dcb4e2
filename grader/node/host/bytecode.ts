import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { cachedDataVersionTag, deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';
import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';
import { Store, userStore } from './cache';
import { packageRoot } from './files';

const HEAD = '(function (exports, require, module, __filename, __dirname) {';
const TAIL = '\n})';

/**
 * Loads CommonJS modules with V8's bytecode from an earlier run, which shortens the start of
 * a command. Node's own `enableCompileCache` cannot serve: Node 20 lacks it, it keeps no bytecode of
 * functions that are compiled on their first call, and its files are not sealed.
 */
export class BytecodeLoader {
  private readonly store = new Store(userStore());
  private readonly digest: string;
  /** By file name. A stamp is the file's size and times. */
  private readonly stored: Map<string, { stamp: string; cachedData: Buffer }>;
  private readonly unsaved = new Map<string, { stamp: string; script: Script }>();
  private readonly modules = new Map<string, { exports: unknown }>();

  /** Each program has a cache entry of its own. */
  constructor(program: string) {
    // V8 takes only bytecode that was made with the same flags, which the tag covers.
    const engine = [process.version, process.arch, cachedDataVersionTag()];
    this.digest = digestOf('bytecode', program, packageRoot, engine);
    const bytes = this.store.readBytes(this.digest);
    this.stored = bytes ? (deserialize(bytes) as typeof this.stored) : new Map();
  }

  /** Gives a `require` for the module at `parent`. What it loads gets such a `require` in turn. */
  requireFrom(parent: string): NodeJS.Require {
    const nodeRequire = createRequire(parent);
    const load = (specifier: string): unknown => {
      const filename = nodeRequire.resolve(specifier);
      const module =
        this.modules.get(filename) ?? nodeRequire.cache[filename] ?? this.evaluate(filename);
      return module ? module.exports : nodeRequire(specifier);
    };
    return Object.assign(load, nodeRequire);
  }

  /** Stores the bytecode of all that has run. Call it once the work is done. */
  save(): void {
    if (this.unsaved.size === 0) return;
    for (const [filename, { stamp, script }] of this.unsaved) {
      this.stored.set(filename, { stamp, cachedData: script.createCachedData() });
    }
    this.unsaved.clear();
    this.store.writeBytes(this.digest, serialize(this.stored));
  }

  /** Undefined for what is left to Node: its own modules, JSON, and code that is not CommonJS. */
  private evaluate(filename: string): { exports: unknown } | undefined {
    const script = /\.c?js$/.test(filename) && orNothing(() => this.compile(filename));
    if (!script) return undefined;
    const exports = {};
    const module = { exports };
    // Listed before it runs, so that modules may import each other.
    this.modules.set(filename, module);
    try {
      const run = script.runInThisContext() as (...given: unknown[]) => void;
      run.call(exports, exports, this.requireFrom(filename), module, filename, dirname(filename));
    } catch (error) {
      this.modules.delete(filename);
      throw error;
    }
    return module;
  }

  private compile(filename: string): Script {
    const { source, stamp } = readAsFunction(filename);
    const known = this.stored.get(filename);
    const cachedData = known?.stamp === stamp ? known.cachedData : undefined;
    const script = new Script(source, { filename, cachedData });
    if (script.cachedDataRejected !== false) this.unsaved.set(filename, { stamp, script });
    return script;
  }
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
