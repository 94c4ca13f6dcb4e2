// Runs `check`, `grade` and `handout` once each. It needs no Jest, which is slow under Wine.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { strToU8, zipSync } = require('fflate');

const command = join(__dirname, '..', '..', 'dist', 'cli', 'main.js');
const folder = mkdtempSync(join(tmpdir(), 'montegrade é '));

function montegrade(line) {
  const env = { ...process.env, MONTEGRADE_CACHE: join(folder, '.cache') };
  const options = { cwd: folder, env, encoding: 'utf8' };
  const run = spawnSync(process.execPath, [command, ...line.split(' ')], options);
  console.log(`$ montegrade ${line}\n${run.stdout}${run.stderr}`);
  assert.equal(run.status, 0);
}

const answer = (body) => strToU8(`export function sample(rng, { lambda }) {\r\n${body}\r\n}\r\n`);
const right = answer('return -Math.log(rng()) / lambda;');

writeFileSync(join(folder, 'exponential.ts'), right);
montegrade('check exponential.ts --out checked');

const answers = {
  'ada-example/exponential.ts': right,
  'ben-sample/exponential.ts': answer('return -Math.log(rng()) * lambda;'),
  'cleo-specimen/exponential.ts': answer(
    'const all = []; for (;;) all.push(new Float64Array(1e6).fill(1));',
  ),
};
writeFileSync(join(folder, 'class.zip'), zipSync(answers));
montegrade('grade class.zip --seed smoke --jobs 2 --out graded');
const { students } = JSON.parse(readFileSync(join(folder, 'graded', 'results.json'), 'utf8'));
assert.deepEqual(
  students.map(({ id, score, exercises }) => ({ id, score, status: exercises[0].status })),
  [
    { id: 'ada-example', score: 10, status: 'pass' },
    // A wrong law keeps the quarter of the points that goes to the method.
    { id: 'ben-sample', score: 2.5, status: 'fail' },
    { id: 'cleo-specimen', score: 0, status: 'error' },
  ],
);
assert.equal(students[2].exercises[0].diagnosis[0].id, 'memory');

montegrade('handout --only lcg --out handout');
assert.ok(existsSync(join(folder, 'handout', '.montegrade', 'exercises', 'lcg', 'summary.json')));

rmSync(folder, { recursive: true });
console.log(`The smoke test passed on ${process.platform}, with Node ${process.version}.`);
