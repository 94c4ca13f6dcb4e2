import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { quantileOf } from '../grader/core/statistics/sample';
import { packageRoot } from '../grader/node/host/files';
import { referenceOf } from './answers';
import { catalogue } from './laboratory';
import { measure } from './measure';
import { machine, printTable } from './table';

// The CPU time of a warm `check` of each exercise's solution. It exits 1 if one takes too long.

const options = {
  only: { type: 'string', default: catalogue.ids.join() },
  edits: { type: 'string', default: '3' },
} as const;
const { values: flags } = parseArgs({ options });
const MOST_SECONDS = 3;
const command = join(packageRoot, 'dist', 'cli', 'main.js');

/** The median over several edits, each of which misses the cache of results but not that of keys. */
async function warmSeconds(id: string, scratch: string): Promise<number> {
  const work = join(scratch, id);
  mkdirSync(work);
  const seconds: number[] = [];
  for (let edit = 0; edit <= Number(flags.edits); edit++) {
    writeFileSync(join(work, `${id}.ts`), `${referenceOf(id).text}\n// edit ${edit}\n`);
    const words = [command, 'check', work, '--only', id, '--out', join(scratch, 'out')];
    const { cpu } = await measure([words]);
    if (edit > 0) seconds.push(cpu);
  }
  return quantileOf(Float64Array.from(seconds).sort(), 0.5);
}

async function main(scratch: string): Promise<void> {
  process.env.MONTEGRADE_CACHE = join(scratch, 'cache');
  const times = new Map<string, number>();
  for (const id of flags.only.split(',')) times.set(id, await warmSeconds(id, scratch));
  const rows = [...times].map(([id, seconds]) => [`\`${id}\``, seconds.toFixed(2)]);
  printTable(['exercise', 'CPU s of a warm check'], rows);
  console.log(`On ${machine()}`);
  const slow = [...times].filter(([, seconds]) => seconds > MOST_SECONDS);
  for (const [id] of slow) console.log(`over ${MOST_SECONDS} s: ${id}`);
  process.exitCode = slow.length > 0 ? 1 : 0;
}

const scratch = mkdtempSync(join(tmpdir(), 'montegrade-bench-'));
void main(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
