import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../../grader/core/sandbox/sandbox';
import { buildKey, COURSE_LIMITS } from '../../grader/node/course/build-key';
import { Catalogue } from '../../grader/node/course/catalogue';
import { CourseCode } from '../../grader/node/course/course-code';
import { unluckyCheckOf } from '../../grader/node/course/key-audit';
import { Compiler } from '../../grader/node/host/compiler-process';
import { connectUnder } from '../../grader/node/host/sandbox/child-connection';
import { processIsolation } from '../../grader/node/host/sandbox/isolation';
import { createWording } from '../../grader/node/host/wording';
import { ownExercise, sampler, starterOf } from '../node/course/own-exercise';
import { folderWith, montegrade } from '../support/command';

const estimator = (manifest, term) => ({
  manifest: { kind: 'estimator', draws: 400, n: 20, interval: false, ...manifest },
  shown: { 'starter.ts': starterOf('estimate') },
  secret: {
    'solution.ts': `export function estimate(rng: () => number, params: object, n: number) {
      let total = 0;
      for (let i = 0; i < n; i++) total += ${term};
      return { value: total / n };
    }`,
  },
});
const ofHalf = (goal) => ({ goal, cases: [{ params: {}, value: 0.5, plainVariance: 1 / 12 }] });

const EXERCISES = {
  costly: [
    {
      manifest: { draws: 250_000 },
      secret: {
        'solution.ts': sampler(
          '{ let x = 0; for (let i = 0; i < 20_000; i++) x += rng(); return x; }',
        ),
      },
    },
    /✗ costly\n.*would take the solution more than the 10 s.*Set "draws": \d+000 /,
  ],
  'few-draws': [
    { manifest: { draws: 1000 } },
    /✓ few-draws\n.*1000 draws a batch, an error of about 9\.5%/,
  ],
  'rate-of-one': [
    {
      manifest: { cases: [{ params: { rate: 1 } }] },
      secret: {
        'solution.ts':
          'export const sample = (rng: () => number, { rate }: { rate: number }) => -Math.log(rng()) / rate;',
      },
    },
    /✓ rate-of-one\n.*solution\.ts:1 still earns full marks.*another value of rate/,
  ],
  'heavy-tails': [estimator({}, 'rng() ** -0.45'), /✗ heavy-tails\n(.*\n)?.*kurtosis/],
  // One point in each of n strata has the variance 1/(12n³): a gain of n², and a rate of 1.5.
  'fast-rate': [estimator(ofHalf({ gain: 300, rate: 1.4 }), '(i + rng()) / n'), /✓ fast-rate/],
  'rate-missed': [
    estimator(ofHalf({ gain: 300, rate: 2 }), '(i + rng()) / n'),
    /✗ rate-missed\n.*does not pass\. goal/,
  ],
  'goal-just-met': [estimator(ofHalf({ gain: 1 }), 'rng()'), /✓ goal-just-met/],
  'goal-missed': [
    estimator(ofHalf({ gain: 1.3 }), 'rng()'),
    /✗ goal-missed\n.*does not pass\. goal/,
  ],
  'gain-alone': [
    estimator({ goal: { gain: 2 } }, 'rng()'),
    /✗ gain-alone\n.*cases\[0\]\.plainVariance/,
  ],
  'sampler-goal': [{ manifest: { goal: { gain: 2 } } }, /✗ sampler-goal\n.*sampler has no goal/],
  'least-too-high': [
    {
      manifest: {
        kind: 'optimiser',
        draws: 50,
        budget: 20,
        goal: { within: 0.1, share: 0.5 },
        cases: [{ params: { cost: { $function: 'square' } }, value: 1 }],
      },
      shown: {
        'starter.ts': starterOf('optimise'),
        'law.ts': 'export const square = (x: number) => x * x;',
      },
      secret: {
        'solution.ts':
          'export const optimise = (rng: () => number, { cost }: any) => Math.min(cost(rng()), cost(rng()));',
      },
    },
    /✗ least-too-high\n.*least cost is given as 1, but the solution finds/,
  ],
};

describe('verify', () => {
  let stdout;
  beforeAll(() => {
    const files = Object.entries(EXERCISES).map(([id, [parts]]) => ownExercise(id, parts));
    ({ stdout } = montegrade(['verify', '--jobs', '1'], {
      cwd: folderWith(Object.assign({}, ...files)),
    }));
  });
  test.each(Object.keys(EXERCISES))('%s', (id) => expect(stdout).toMatch(EXERCISES[id][1]));
});

test('a key whose sample is off by 7σ is unlucky, and a fair one is not', async () => {
  const exercise = new Catalogue([folderWith(ownExercise('plain'))]).load('plain');
  const compiler = new Compiler();
  const sandbox = new Sandbox(connectUnder(processIsolation), COURSE_LIMITS);
  try {
    const key = await buildKey({ exercise, withHidden: true, depth: 1 }, compiler, sandbox);
    const solution = await new CourseCode(exercise, compiler).answer('solution');
    const audit = (one) => unluckyCheckOf(exercise, solution, one, sandbox, createWording('en'));
    expect(await audit(key)).toBeUndefined();
    // Half of 100,000 draws has a standard deviation of 158, and each half has about 135 cells.
    const unlucky = JSON.parse(JSON.stringify(key));
    const [weights] = unlucky.cases['public-1'].draws.reference.viewWeights;
    weights.forEach(
      (weight, cell) =>
        (weights[cell] += weight > 100 ? Math.sign(cell - weights.length / 2 + 0.5) * 9 : 0),
    );
    expect(await audit(unlucky)).toBeDefined();
  } finally {
    await Promise.all([compiler.close(), sandbox.close()]);
  }
});

test('new --from copies an exercise under another id, without its stored key', () => {
  const cwd = folderWith();
  const { stdout } = montegrade(['new', 'my-points', '--from', 'halton'], { cwd });
  expect(stdout).toContain('reference/my-points/mistakes/starts-at-zero.ts');
  expect(stdout).not.toContain('.key.json');
  const manifest = JSON.parse(readFileSync(join(cwd, 'exercises/my-points/exercise.json'), 'utf8'));
  expect(manifest).toMatchObject({
    id: 'my-points',
    $schema: '../../schemas/exercise.schema.json',
  });
  expect(montegrade(['verify'], { cwd }).stdout).toContain('✓ my-points');
  expect(montegrade(['new', 'other', '--from', 'haltn'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('halton'),
  });
});

test('list shows the difficulty that every built-in exercise has', () => {
  const listed = JSON.parse(montegrade(['list', '--json']).stdout);
  expect(new Set(listed.map(({ difficulty }) => difficulty))).toEqual(new Set([1, 2, 3]));
  expect(montegrade(['list', '--only', 'halton']).stdout).toMatch(
    /halton +Halton points +\(easy\)/,
  );
});
