import { spawn } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SavedFiles } from '../../../../grader/node/classroom/submissions/saved-files';
import { command, environment, folderWith, montegrade, solution } from '../../../support/command';
import { RATE_AS_MEAN } from './answers';

const WAITING = 'Ctrl-C stops.\n';

function saveAtomically(path, text) {
  writeFileSync(`${path}.tmp`, text);
  renameSync(`${path}.tmp`, path);
}

test('it checks after each save, whatever the last check found', async () => {
  const cwd = folderWith();
  const answer = join(cwd, 'exponential.ts');
  const child = spawn(process.execPath, [command, 'check', '--watch'], { cwd, env: environment() });
  let printed = '';
  let errors = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  child.stderr.on('data', (chunk) => (errors += chunk));
  async function nextRound() {
    while (!printed.endsWith(WAITING) && child.exitCode === null) await sleep(50);
    const round = printed;
    printed = '';
    return round;
  }
  try {
    await nextRound();
    saveAtomically(answer, RATE_AS_MEAN);
    expect(await nextRound()).toContain('0 of 1 passed');
    expect(errors).toContain('Name each file after its exercise');
    saveAtomically(answer, 'export function sample(');
    expect(await nextRound()).toContain('Syntax error');
    rmSync(answer);
    await nextRound();
    writeFileSync(answer, solution('exponential'));
    expect(await nextRound()).toContain('1 of 1 passed');
  } finally {
    child.kill();
  }
});

test('a wrong call ends it', () => {
  expect(montegrade(['check', '--watch', '--only', 'no-such-exercise']).status).toBe(2);
});

test('only code counts, in new folders too but not in the output or node_modules', async () => {
  const folder = folderWith({ 'out/a.js': '', 'node_modules/a.js': '', 'log.txt': '' });
  const files = new SavedFiles(folder, join(folder, 'out'));
  try {
    const change = files.nextChange().then(() => 'changed');
    for (const path of ['out/a.js', 'node_modules/a.js', 'log.txt'])
      writeFileSync(join(folder, path), 'x');
    expect(await Promise.race([change, sleep(600, 'quiet')])).toBe('quiet');
    mkdirSync(join(folder, 'src'));
    writeFileSync(join(folder, 'src', 'helper.ts'), '');
    expect(await change).toBe('changed');
    // As during a check, when no one is waiting.
    saveAtomically(join(folder, 'src', 'helper.ts'), 'x');
    await files.nextChange();
  } finally {
    files.close();
  }
});
