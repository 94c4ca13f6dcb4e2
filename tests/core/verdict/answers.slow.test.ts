import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markOf } from '../../../grader/core/verdict/score';
import { gradeClass } from '../../support/class';
import { root } from '../../support/command';
import { benchFor, catalogue } from '../kinds/diagnosis/bench';

// Answers on either side of the line between right and wrong. The labels are model-labelled.

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const correct = (exercise, name) => ({
  exercise,
  text: read('tests', 'answers', 'correct', exercise, `${name}.ts`),
});

/** The reference solution with one piece replaced. `kept` is a variable that outlives a call. */
function altered(exercise, from, to) {
  const text = read('reference', exercise, 'solution.ts');
  expect(text).toContain(from);
  return { exercise, text: `let kept: any;\n${text.replace(from, to)}` };
}

const GAUSS = 'Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng())';
const normal = (change) => ({
  exercise: 'normal',
  text: `export function sample(rng, { mean, variance }) {
    let z = ${GAUSS}; ${change}; return mean + Math.sqrt(variance) * z;
  }`,
});
const integral = (body) => ({
  exercise: 'integral',
  text: `export function estimate(rng, { g, a, b }, n) { ${body} }`,
});

const RIGHT = {
  'control-variates': correct('integral', 'control-variates'),
  'pilot-run': correct('integral', 'pilot-and-pairs'),
  'stratified-pi': correct('pi', 'two-points-a-square'),
  'five-batches': correct('pi', 'batch-means'),
  'single-table': correct('discrete', 'single-precision'),
  'single-normal': correct('normal', 'single-precision'),
  'single-mixed': {
    exercise: 'atom-exponential',
    text: `${read('reference', 'atom-exponential', 'solution.ts').replace('export function sample', 'function exact')}
      export const sample = (rng, params) => Math.fround(exact(rng, params));`,
  },
  'lookup-table': correct('normal', 'interpolated-table'),
  'unscaled-spare': correct('normal', 'polar-with-spare'),
  'keyed-cache': correct('poisson-inversion', 'tables-by-rate'),
  'cache-by-text': integral(`
    const name = [g, a, b].join();
    const h = (estimate[name] ??= (u) => (b - a) * g(a + (b - a) * u));
    let sum = 0, squares = 0;
    for (let i = 0; i < n; i++) { const y = h(rng()); sum += y; squares += y * y; }
    const value = sum / n, margin = 1.96 * Math.sqrt((squares / n - value * value) / n);
    return { value, low: value - margin, high: value + margin };`),
};

const WRONG = {
  'clamped-3-5': {
    ...normal('z = Math.max(-3.5, Math.min(3.5, z))'),
    lost: ['law'],
    id: 'clamped',
    says: 'exactly −3.5 or 3.5',
  },
  'clamped-4': {
    ...normal('z = Math.max(-4, Math.min(4, z))'),
    lost: ['law'],
    id: 'clamped',
    says: 'exactly −4 or 4',
  },
  'cut-3-5': { ...normal(`while (Math.abs(z) > 3.5) z = ${GAUSS}`), lost: ['law'], id: 'tail-cut' },
  'rare-default': {
    ...normal('if (rng() < 2e-4) z = 0.25'),
    lost: ['law'],
    id: 'pile-up',
    says: 'exactly 0.25',
  },
  'first-table': {
    exercise: 'poisson-inversion',
    text: correct('poisson-inversion', 'tables-by-rate').text.replace(
      'tables.get(lambda)',
      '[...tables.values()][0]',
    ),
    lost: ['law'],
    id: 'stale-state',
    says: 'after a call with another λ',
  },
  // This exercise has one public case.
  'first-factor': {
    ...altered(
      'gaussian-vector',
      'mean, cholesky(covariance)',
      'mean, (kept ??= cholesky(covariance))',
    ),
    lost: ['law'],
    id: 'stale-state',
  },
  'scaled-spare': {
    exercise: 'normal',
    text: `const spares = [];
      export function sample(rng, { mean, variance }) {
        if (spares.length === 0) spares.push(mean + Math.sqrt(variance) * ${GAUSS}, mean + Math.sqrt(variance) * ${GAUSS});
        return spares.pop();
      }`,
    lost: ['law'],
    id: 'stale-state',
  },
  'first-length': {
    ...altered('integral', 'terms.push((b - a)', 'terms.push((kept ??= b - a)'),
    lost: ['estimate', 'method'],
    id: 'stale-state',
  },
  'first-rate': {
    exercise: 'poisson-process',
    text: `${read('reference', 'poisson-process', 'solution.ts').replace('export function sample', 'function exact')}
      let kept; export const sample = (rng, params) => exact(rng, (kept ??= params));`,
    lost: ['law'],
    id: 'stale-state',
  },
  'first-target': {
    exercise: 'metropolis',
    text: `${read('reference', 'metropolis', 'solution.ts').replace('export function step', 'function exact')}
      let kept; export const step = (rng, params, x) => exact(rng, (kept ??= params), x);`,
    lost: ['law', 'method'],
    id: 'stale-state',
  },
  'brute-force': {
    ...altered('integral', 'i < n', 'i < 5 * n'),
    lost: ['method'],
    id: 'over-budget',
    says: '5 times the work',
  },
  'brute-force-pi': {
    ...altered('pi', 'let hits = 0;', 'let hits = 0; n *= 9;'),
    lost: ['method'],
    id: 'over-budget',
  },
  quadrature: {
    ...integral(`
      let sum = g(a) + g(b);
      for (let i = 1; i < n; i++) sum += (i % 2 ? 4 : 2) * g(a + ((b - a) * i) / n) + 0 * rng();
      const value = (sum * (b - a)) / (3 * n);
      return { value, low: value - 1e-6, high: value + 1e-6 };`),
    lost: ['estimate', 'interval', 'method'],
    id: 'constant-estimate',
  },
  'known-pi': {
    exercise: 'pi',
    text: `export function estimate(rng, params, n) {
      for (let i = 0; i < n; i++) rng();
      const value = Math.PI + 1e-12 * rng();
      return { value, low: value, high: value };
    }`,
    lost: ['estimate', 'interval', 'method'],
    id: 'constant-estimate',
  },
};

const benches = new Map();

/** The mark and the diagnosis on all cases, without the known mistakes or the slip search. */
async function judge({ exercise, text }) {
  if (!benches.has(exercise)) benches.set(exercise, await benchFor(exercise, { withHidden: true }));
  const bench = benches.get(exercise);
  const observations = await bench.observe(text);
  // An answer that stops leaves cases unobserved.
  expect(observations).toHaveLength(catalogue.load(exercise).cases.length);
  const { criteria } = markOf({ observations }, catalogue.load(exercise).manifest, 10);
  const lost = criteria.filter(({ passed }) => !passed).map(({ id }) => id);
  return { lost, diagnosis: lost.length > 0 ? bench.diagnose(observations) : [] };
}

test.each(Object.keys(RIGHT))('%s earns full marks', async (name) => {
  expect(await judge(RIGHT[name])).toEqual({ lost: [], diagnosis: [] });
});

test.each(Object.keys(WRONG))('%s loses what it should, and is told why', async (name) => {
  const { lost, id, says = '' } = WRONG[name];
  const seen = await judge(WRONG[name]);
  expect(seen.lost).toEqual(lost);
  expect(seen.diagnosis[0]).toEqual({ id, message: expect.stringContaining(says) });
});

test('--thorough takes ten times the replicates, and passes an interval that covers 93%', () => {
  const { resultOf } = gradeClass({ 'ada/pi.ts': RIGHT['stratified-pi'].text }, ['--thorough']);
  const { status, checks } = resultOf('ada', 'pi');
  expect(status).toBe('pass');
  expect(checks.find(({ id }) => id === 'coverage').sampleSize).toBe(10_000);
});
