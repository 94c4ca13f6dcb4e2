import { join } from 'node:path';
import { digestOfFolder } from '../grader/node/host/folders';
import { writeClass } from './made-up-class';
import { measure } from './measure';

// Enough for four jobs, which take two threads.
const STUDENTS = 4;

/** Whether a realistic class gets the same files with one job, with four, from the cache, and in shards. */
export async function givesSameBytes(command: string, folder: string): Promise<boolean> {
  const input = join(folder, 'class');
  writeClass(input, STUDENTS, 'realistic');
  async function filesOf(name: string, ...words: string[]): Promise<string> {
    await measure([[command, ...words, '--out', join(folder, name)]]);
    return digestOfFolder(join(folder, name));
  }
  const grade = ['grade', input, '--seed', 'bench'];
  await filesOf('first', ...grade, '--shard', '1/2');
  await filesOf('second', ...grade, '--shard', '2/2');
  const digests = [
    await filesOf('merged', 'merge', join(folder, 'first'), join(folder, 'second')),
    await filesOf('one-job', ...grade, '--jobs', '1', '--no-cache'),
    await filesOf('four-jobs', ...grade, '--jobs', '4'),
    await filesOf('four-jobs', ...grade),
  ];
  return new Set(digests).size === 1;
}
