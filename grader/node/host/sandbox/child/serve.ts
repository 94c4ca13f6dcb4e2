import { readSync, writeSync } from 'node:fs';
import { Script } from 'node:vm';
import type { Halt } from '../../../../core/sandbox/inside/halt';
import type { NumberedModule, Request } from '../../../../core/sandbox/messages';
import {
  answerRequest,
  type Realm,
  type RealmOutput,
  stoppedBy,
} from '../../../../core/sandbox/realm';
import { paceWatcher, withinCpuLimit } from '../../cpu-limit';
import { encodeHead, PREFIX_BYTES } from '../framing';
import { enforceMemoryLimit } from './memory';
import { createRealm } from './realm';

// Once glibc has freed a block this large, it keeps smaller ones for reuse. Otherwise each function
// that V8 optimises takes its working memory from the kernel anew, at 3% of a sandbox's time.
const LARGE_BLOCK_BYTES = 8 * 2 ** 20;

/**
 * Answers requests until the grader hangs up. It never returns to the event loop of its thread,
 * so nothing that the student schedules ever runs.
 */
export function serve(runtimeSource: string, residentMegabytes: number): never {
  Buffer.allocUnsafeSlow(LARGE_BLOCK_BYTES);
  const runtimeScript = new Script(runtimeSource, { filename: 'runtime' });
  let modules: NumberedModule[] = [];
  let realm: Realm | Halt | undefined;

  function run(request: Request, restarted: boolean): RealmOutput {
    if (restarted || realm === undefined) realm = createRealm(runtimeScript, modules);
    return answerRequest(realm, modules, request, paceWatcher(request.cpuSeconds));
  }

  for (;;) {
    const request = JSON.parse(read(read(PREFIX_BYTES).readUInt32LE(0)).toString()) as Request;
    if (request.modules) {
      modules = request.modules;
      realm = undefined;
    }
    const finished = withinCpuLimit(request.cpuSeconds, (restarted) => run(request, restarted));
    // An answer may take too much and finish between two looks of the main thread.
    enforceMemoryLimit(residentMegabytes);
    const { reply, numbers } = finished?.value ?? stoppedBy({ kind: 'cpu', detail: '', stack: '' });
    write(encodeHead(reply, numbers.length));
    write(numbers);
  }
}

function read(size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  for (let filled = 0; filled < size;) {
    const got = readSync(0, bytes, filled, size - filled, null);
    if (got === 0) process.exit();
    filled += got;
  }
  return bytes;
}

function write(bytes: Uint8Array): void {
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}
