import { folderWith, montegrade } from '../../support/command';
import { ownExercise, rejectionBelow, sampler, starterOf } from './own-exercise';

const lawFile = (law) => `import * as laws from 'montegrade/laws';
export const law = () => laws.${law};`;

const rejection = (c, solution = rejectionBelow(0.5)) => ({
  manifest: { kind: 'rejection', cases: [{ params: {}, c }] },
  shown: { 'starter.ts': starterOf('propose', 'sample') },
  secret: { 'solution.ts': solution },
});

const mistake = (draw) => ({
  reference: { mistakes: { slip: { hint: 'Look again.' } } },
  secret: { 'mistakes/slip.ts': sampler(draw) },
});

const SOUND = { 'right-c': rejection(2), 'failing-mistake': mistake('rng() ** 2') };

const UNSOUND = {
  'invalid-manifest': [{ manifest: { kind: 'markov' } }, /exercise\.json: "kind" is "markov"/],
  'no-statement': [{ shown: { 'statement.en.md': null } }, /statement\.en\.md is missing/],
  'no-starter': [{ shown: { 'starter.ts': null } }, /starter\.ts is missing/],
  'no-functions': [
    { manifest: { cases: [{ params: { g: { $function: 'square' } } }] } },
    /functions\.ts is missing/,
  ],
  'no-solution': [{ secret: { 'solution.ts': null } }, /has no reference solution/],
  'reference-off-the-law': [
    { shown: { 'law.ts': lawFile('beta(2, 1)') } },
    /reference solution does not pass/,
  ],
  'reference-throws': [
    { secret: { 'solution.ts': sampler('JSON.parse("{")') } },
    /does not run.*solution\.ts:1/,
  ],
  'reference-takes-two-uniforms': [
    { manifest: { kind: 'inversion' }, secret: { 'solution.ts': sampler('rng() + rng()') } },
    /reference solution does not pass/,
  ],
  'law-throws': [{ shown: { 'law.ts': lawFile('weibull(1)') } }, /law\.ts.*weibull/],
  'starter-earns': [{ shown: { 'starter.ts': sampler('rng()') } }, /starter earns 10 points/],
  'starter-syntax': [{ shown: { 'starter.ts': sampler('(') } }, /does not compile, at line 1/],
  'starter-types': [
    { shown: { 'starter.ts': `${starterOf('sample')}export const k: number = 'one';` } },
    /does not compile, at line 2/,
  ],
  'starter-export': [{ shown: { 'starter.ts': starterOf('draw') } }, /starter.*sample/],
  'mistake-passes': [mistake('1 - rng()'), /mistake slip earns full marks/],
  'mistake-unhinted': [{ ...mistake('0'), reference: {} }, /slip\.ts has no hint/],
  'wrong-c': [rejection(2.2), /c is 2\.2 but the reference takes (2|1\.9)/],
  'wrong-bound': [
    {
      manifest: { ...rejection(2).manifest, formulas: [{ name: 'bound' }] },
      shown: { 'starter.ts': starterOf('propose', 'sample', 'bound') },
      secret: { 'solution.ts': `${rejectionBelow(0.5)}export const bound = () => 2.001;` },
    },
    /c is 2 but the reference’s bound gives 2\.001/,
  ],
};

let cwd, run;
beforeAll(() => {
  const changes = [
    ...Object.entries(SOUND),
    ...Object.entries(UNSOUND).map(([id, [change]]) => [id, change]),
  ];
  cwd = folderWith(Object.assign({}, ...changes.map(([id, change]) => ownExercise(id, change))));
  run = montegrade(['verify'], { cwd });
});

const soundnessOf = (id) => run.stdout.match(new RegExp(`^. ${id}\n(?: .*\n)*`, 'm'))?.[0];

test.each(Object.keys(UNSOUND))('%s is unsound, and the reason is given', (id) => {
  expect(soundnessOf(id)).toMatch(/^✗/);
  expect(soundnessOf(id)).toMatch(UNSOUND[id][1]);
});

test.each(Object.keys(SOUND))('%s is sound beside them', (id) => {
  expect(soundnessOf(id)).toBe(`✓ ${id}\n`);
});

test('the run exits 1, and counts every one of them against it', () => {
  expect([run.status, run.stderr.replace(/^… .*\n/gm, '')]).toEqual([1, '']);
  expect(run.stdout).toContain(`2 of ${2 + Object.keys(UNSOUND).length} exercises are sound.`);
});

test('an invalid manifest alone is exit 1 for verify, not a wrong call', () => {
  expect(montegrade(['verify', '--only', 'invalid-manifest'], { cwd }).status).toBe(1);
});
