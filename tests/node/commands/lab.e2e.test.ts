import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { gradeClass } from '../../support/class';
import {
  environment,
  folderWith,
  lines,
  montegrade,
  readResults,
  root,
  solution,
} from '../../support/command';
import { exponentialWith, labOf } from '../../support/lab';

const SLIP = exponentialWith('return -Math.log(rng()) * lambda;');

/** The page, and all that it holds gzipped but the programs. */
function contentsOf(file) {
  const html = readFileSync(file, 'utf8');
  const packed = [...html.matchAll(/data-packed="((?:data|exercise:)[^"]*)">([^<]*)/g)];
  const parts = packed.map(([, name, text]) => [
    name,
    String(gunzipSync(Buffer.from(text, 'base64'))),
  ]);
  return { page: html.replace(/<script>[^]*/, ''), ...Object.fromEntries(parts) };
}

test('a lab holds no solution, hidden case, seed or path, unless solutions are asked for', () => {
  const assignment = { exercises: ['exponential'], seed: 'kept-back', title: '</script><b>' };
  const file = labOf(assignment);
  const contents = contentsOf(file);
  const { hiddenCases } = JSON.parse(
    readFileSync(join(root, 'reference', 'exponential', 'reference.json'), 'utf8'),
  );
  const secrets = [
    'kept-back',
    'hidden-1',
    JSON.stringify(hiddenCases[0].params),
    root,
    dirname(file),
    'Worked solution</summary>',
    '</script><b>',
  ];
  expect(Object.keys(contents)).toEqual(['page', 'data', 'exercise:exponential']);
  expect(secrets.filter((secret) => Object.values(contents).join().includes(secret))).toEqual([]);
  expect(contents['exercise:exponential']).not.toContain('reference/');
  expect(contentsOf(labOf(assignment, ['--solutions'])).page).toMatch(
    /Worked solution<\/summary>[^]*solution\.ts[^]*Usual mistakes/,
  );
});

test('a student who hands in the lab in place of its zip is flagged', () => {
  const { results } = gradeClass({
    'ada/lab (1).html': '',
    'bo/lab.html': '',
    'bo/lcg.ts': solution('lcg'),
  });
  expect(results.students.map(({ notes }) => notes)).toMatchObject([
    [{ id: 'handed-in', review: true }],
    [],
  ]);
});

test('a file that is not a lab is not written over', () => {
  const cwd = folderWith({ 'notes.html': 'mine' });
  const run = montegrade(['lab', '--only', 'exponential', '--out', 'notes.html'], { cwd });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('is not a lab') });
  expect(readFileSync(join(cwd, 'notes.html'), 'utf8')).toBe('mine');
});

test.each([
  ['verdict', 1, /^✗ exponential {2}failed$/m, 'fail'],
  ['none', 0, /^○ exponential {2}runs$/m, 'runs'],
])('with feedback %s, `check` in a handout says no more', (feedback, exit, line, status) => {
  const cwd = folderWith({
    'exam.json': JSON.stringify({ exercises: ['exponential'], feedback, marking: 'partial' }),
  });
  expect(montegrade(['handout', '--assignment', 'exam.json', '--out', 'out'], { cwd }).status).toBe(
    0,
  );
  const out = join(cwd, 'out');
  const summary = readFileSync(
    join(out, '.montegrade', 'exercises', 'exponential', 'summary.json'),
    'utf8',
  );
  const { key, mistakes } = JSON.parse(summary);
  expect([mistakes, Object.keys(key.cases).length > 0, 'laws' in key]).toEqual([
    [],
    feedback !== 'none',
    feedback !== 'none',
  ]);
  expect(contentsOf(join(out, 'lab.html'))['exercise:exponential']).toBe(summary.trimEnd());

  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFileSync(join(out, 'exponential.ts'), SLIP);
  const words = [join('.montegrade', 'dist', 'cli', 'main.js'), 'check', '--marking', 'partial'];
  const run = spawnSync(process.execPath, words, {
    cwd: out,
    env: environment(),
    encoding: 'utf8',
  });
  expect(run).toMatchObject({ status: exit, stdout: expect.stringMatching(line) });
  expect(run.stdout).not.toMatch(/\d\/\d|λ|:2/);
  expect(readResults(join(out, 'reports')).students[0].exercises).toMatchObject([
    { status, maxScore: 0, checks: [], diagnosis: [] },
  ]);
  expect(readFileSync(join(out, 'reports', 'index.html'), 'utf8')).not.toMatch(
    /<figure|class="(mark|points)"/,
  );
  expect(
    readdirSync(join(out, 'reports'), { recursive: true }).filter((name) =>
      /[0-9a-f]{64}/.test(name),
    ),
  ).toEqual([]);
});

describe('run', () => {
  const run = (script) => {
    const cwd = folderWith({ 'exponential.ts': solution('exponential'), 'try.ts': script });
    return { ...montegrade(['run', 'try.ts'], { cwd }), page: join(cwd, 'reports', 'plots.html') };
  };

  test('prints what the script prints, and writes its plots with their titles as text', () => {
    const { status, stdout, page } = run(
      lines(
        "import { cases, density, histogram, mean, repeat, rng } from 'montegrade/lab';",
        "import { sample } from './exponential';",
        'const draws = repeat(2e6, () => sample(rng, cases[1]));',
        'console.log(mean(draws).toFixed(1), density(cases[1])(0), typeof process);',
        "histogram(draws, { title: '<i>mine</i>' });",
      ),
    );
    // The second case has λ = 1/4: a mean of 1/λ, and a density of λ at 0.
    expect([status, stdout]).toEqual([
      0,
      lines('4.0 0.25 undefined', `Plots: ${join('reports', 'plots.html')}`),
    ]);
    expect(readFileSync(page, 'utf8')).toContain('<h3>&lt;i&gt;mine&lt;/i&gt;</h3>');
  });

  test('an error in the library is placed on the line that called it', () => {
    const { status, stdout, page } = run(
      lines("import { mean } from 'montegrade/lab';", "mean('abc');"),
    );
    expect([status, existsSync(page)]).toEqual([1, false]);
    expect(stdout).toMatch(/^try\.ts:2: .*mean needs a list of numbers/s);
  });
});
