import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { residentBytes } from '../dist/sandbox/memory';

export interface Cost {
  cpu: number;
  wall: number;
  /** The peak over all its processes together, looked at ten times a second. */
  megabytes: number;
}

const TICKS_A_SECOND = 100;

/** CPU seconds of every descendant that has ended. Only Linux tells this. */
function childrenCpu(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

/** Runs Node once for each list of arguments, `jobs` at a time. */
export async function check(
  runs: string[][],
  jobs: number = 1,
  allowed: number[] = [0],
): Promise<Cost> {
  const cpu = childrenCpu();
  const start = performance.now();
  const waiting = [...runs];
  // Node's own variables could slow every start, and so the floor most of all.
  const env = { PATH: process.env.PATH, MONTEGRADE_CACHE: process.env.MONTEGRADE_CACHE };
  let peak = 0;
  const watch = setInterval(async () => {
    peak = Math.max(peak, (await residentBytes(process.pid)) - process.memoryUsage.rss());
  }, 100);
  async function worker(): Promise<void> {
    for (let words = waiting.shift(); words; words = waiting.shift()) {
      const child = spawn(process.execPath, words, { stdio: 'ignore', env });
      const status = await new Promise<number>((resolve) => child.on('close', resolve));
      if (!allowed.includes(status)) throw new Error(`exit ${status}: node ${words.join(' ')}`);
    }
  }
  await Promise.all(Array.from({ length: jobs }, worker)).finally(() => clearInterval(watch));
  return {
    cpu: childrenCpu() - cpu,
    wall: (performance.now() - start) / 1000,
    megabytes: peak / 2 ** 20,
  };
}
