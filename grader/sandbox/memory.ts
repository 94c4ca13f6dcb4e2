import { readdirSync, readFileSync } from 'node:fs';
import { orNothing } from '../common/errors';

/** Resident bytes of a process and its descendants, or 0 if it has gone. */
export async function residentBytes(pid: number): Promise<number> {
  if (process.platform === 'linux') return linuxResidentBytes(pid);
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- not needed on Linux
    const pidusage = require('pidusage') as typeof import('pidusage');
    return (await pidusage(pid)).memory;
  } catch {
    return 0;
  }
}

/** Under bubblewrap, Node is a grandchild of the process that we started. */
function linuxResidentBytes(pid: number): number {
  const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);
  const children = threadsOf(pid).flatMap(
    (id) => readProc(`${pid}/task/${id}/children`).match(/\d+/g) ?? [],
  );
  return children.reduce((sum, child) => sum + linuxResidentBytes(Number(child)), 1024 * kilobytes);
}

function readProc(path: string): string {
  return orNothing(() => readFileSync(`/proc/${path}`, 'utf8')) ?? '';
}

function threadsOf(pid: number): string[] {
  return orNothing(() => readdirSync(`/proc/${pid}/task`)) ?? [];
}
