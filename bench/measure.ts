import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { orNothing } from '../grader/core/common/errors';
import { sum } from '../grader/core/statistics/sample';

export interface Cost {
  cpu: number;
  wall: number;
  /** The peak over all its processes together, looked at ten times a second. */
  megabytes: number;
}

const TICKS_A_SECOND = 100;

/** Empty for a process that has gone. Only Linux has these files. */
const readProc = (path: string): string =>
  orNothing(() => readFileSync(`/proc/${path}`, 'utf8')) ?? '';

/** User and system seconds of a process, then those of its descendants that have ended. */
function cpuFields(pid: number): number[] {
  const fields = readProc(`${pid}/stat`).split(') ')[1]?.split(' ') ?? [];
  return fields.slice(11, 15).map((ticks) => Number(ticks) / TICKS_A_SECOND);
}

const childrenCpu = (): number => sum(cpuFields(process.pid).slice(2));

function descendantsOf(pid: number): number[] {
  const threads = orNothing(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  const children = threads.flatMap(
    (id) => readProc(`${pid}/task/${id}/children`).match(/\d+/g) ?? [],
  );
  return children.map(Number).flatMap((child) => [child, ...descendantsOf(child)]);
}

function residentBytes(pid: number): number {
  return 1024 * Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);
}

/** CPU seconds so far of this process and all its descendants, running or ended. */
export function totalCpu(): number {
  const own = (pid: number): number => sum(cpuFields(pid));
  return sum([process.pid, ...descendantsOf(process.pid)].map(own));
}

/** Runs Node once for each list of arguments, `jobs` at a time. */
export async function measure(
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
  const watch = setInterval(() => {
    peak = Math.max(peak, sum(descendantsOf(process.pid).map(residentBytes)));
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
