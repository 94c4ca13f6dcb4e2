import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { cpuSeconds } from '../../cpu-limit';
import { CPU_EXCEEDED } from '../framing';
import { enforceMemoryLimit } from './memory';

export interface Supervised {
  /** The script of the thread that runs students' code. */
  source: string;
  /** Node's flags for that thread. */
  flags: string[];
  /** The most that the whole process may hold. */
  residentMegabytes: number;
}

// Memory fills at a gigabyte or two a second, so an answer gets at most 80 MB past the limit.
const POLL_MS = 40;
// Lets code recurse at least as deep as in a main thread, which has 984 kB. Node holds back 192 kB.
const STACK_MEGABYTES = 1.25;

/**
 * The child's main thread. It runs students' code in a second thread and watches the memory and
 * the CPU time, which a process can read of itself on every system, however long one call lasts.
 */
export function supervise({ source, flags, residentMegabytes }: Supervised): void {
  // The CPU time of the process by which the request under way must end. The thread sets it.
  const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
  const thread = new Worker(source, {
    workerData: deadline,
    eval: true,
    execArgv: flags,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Otherwise Node opens our own outputs as streams, and writes to them would no longer block.
    stdout: true,
    stderr: true,
  });
  thread.on('error', (error) => writeSync(2, `${error.stack}\n`));
  thread.on('exit', (status) => process.exit(status));

  const parent = process.ppid;
  setInterval(() => {
    enforceMemoryLimit(residentMegabytes);
    if (cpuSeconds() > deadline[0]) {
      writeSync(2, `${CPU_EXCEEDED}\n`);
      process.exit(1);
    }
    // Under bubblewrap no parent is in sight, and the child dies with it anyway.
    if (parent > 0 && process.ppid !== parent) process.exit();
  }, POLL_MS);
}
