import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';

// A lock is held while files are copied and renamed, which takes seconds for the largest class.
// An older claim is that of a killed run on another machine, or of one whose process id is reused.
const OLDEST_CLAIM_MILLISECONDS = 120_000;
// Two runs that claim together both step back, each for a random time up to this.
const LONGEST_PAUSE_MILLISECONDS = 50;
// A wait that is longer than this looks like a hang, and is told of.
const SILENT_WAIT_MILLISECONDS = 1500;

/**
 * Does `work` while no other process holds the lock of this folder. Each process writes a claim
 * under a name of its own, and holds the lock if it then sees no other. So the claim of a killed
 * run can be removed with no risk of removing a live one that has taken its place.
 */
export function withLock<T>(folder: string, work: () => T, onWait?: () => void): T {
  // Two containers may share a host name, but not their process ids.
  const namespace = orNothing(() => readlinkSync('/proc/self/ns/pid'));
  const machine = digestOf(hostname(), namespace).slice(0, 8);
  const own = `lock-${machine}-${process.pid}-${threadId}-${randomBytes(4).toString('hex')}`;
  mkdirSync(folder, { recursive: true });
  let silentUntil = Date.now() + SILENT_WAIT_MILLISECONDS;
  for (;;) {
    writeFileSync(join(folder, own), '');
    try {
      const others = readdirSync(folder).filter((name) => name.startsWith('lock-') && name !== own);
      const abandoned = others.filter((name) => isAbandoned(folder, name, machine));
      for (const name of abandoned) rmSync(join(folder, name), { force: true });
      if (abandoned.length === others.length) return work();
    } finally {
      rmSync(join(folder, own), { force: true });
    }
    if (Date.now() > silentUntil) {
      silentUntil = Infinity;
      onWait?.();
    }
    const pause = Math.random() * LONGEST_PAUSE_MILLISECONDS;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}

function isAbandoned(folder: string, claim: string, ownMachine: string): boolean {
  const [, machine, pid, thread] = claim.split('-');
  // This thread holds no other claim, so one in its name is from a run that had the same id.
  const isInOurName = Number(pid) === process.pid && Number(thread) === threadId;
  if (machine === ownMachine && (isInOurName || !isRunning(Number(pid)))) return true;
  // A claim that has just gone may be written again, so it is not ours to remove.
  const written = statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs;
  return written !== undefined && Math.abs(Date.now() - written) > OLDEST_CLAIM_MILLISECONDS;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
