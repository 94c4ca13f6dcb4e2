import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { referenceOf } from './answers';

// A student types for longer than this between two saves.
const PAUSE_MS = 700;

/** Seconds from each save of `exponential.ts` to its verdict, under `check --watch`. */
export async function watchDelays(
  command: string,
  folder: string,
  saves: number,
): Promise<number[]> {
  mkdirSync(folder, { recursive: true });
  const save = (edit: number): void =>
    writeFileSync(
      join(folder, 'exponential.ts'),
      `${referenceOf('exponential').text}export const edit = ${edit};\n`,
    );
  save(0);
  const child = spawn(process.execPath, [command, 'check', '--watch'], { cwd: folder });
  const printed = (pattern: RegExp): Promise<void> =>
    new Promise((resolve) => {
      const read = (chunk: Buffer): void => {
        if (!pattern.test(String(chunk))) return;
        child.stdout.off('data', read);
        resolve();
      };
      child.stdout.on('data', read);
    });
  const delays: number[] = [];
  await printed(/Report:/);
  for (let edit = 1; edit <= saves; edit++) {
    await sleep(PAUSE_MS);
    const verdict = printed(/✓ exponential/);
    const end = printed(/Report:/);
    const start = performance.now();
    save(edit);
    await verdict;
    delays.push((performance.now() - start) / 1000);
    await end;
  }
  child.kill();
  return delays;
}
