import { readSync, writeSync } from 'node:fs';
import { Script } from 'node:vm';
import { workerData } from 'node:worker_threads';
import type { Halt } from '../../../../core/sandbox/inside/halt';
import type { NumberedModule, Request } from '../../../../core/sandbox/messages';
import { answerRequest, type Realm, stoppedBy } from '../../../../core/sandbox/realm';
import { cpuSeconds, paceWatcher } from '../../cpu-limit';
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

  const deadline = workerData as Float64Array;

  for (;;) {
    const request = JSON.parse(read(read(PREFIX_BYTES).readUInt32LE(0)).toString()) as Request;
    if (request.modules) {
      modules = request.modules;
      realm = undefined;
    }
    deadline[0] = cpuSeconds() + request.cpuSeconds;
    realm ??= createRealm(runtimeScript, modules);
    const output = answerRequest(realm, modules, request, paceWatcher(request.cpuSeconds));
    // An answer may take too much and finish between two looks of the main thread.
    const isLate = cpuSeconds() > deadline[0];
    deadline[0] = Infinity;
    enforceMemoryLimit(residentMegabytes);
    const { reply, numbers } = isLate ? stoppedBy({ kind: 'cpu', detail: '', stack: '' }) : output;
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
