// Answers that reach a goal or a precision by the wrong means, and honest ones that look like them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue, Laboratory } from '../../bench/laboratory';
import { findingsOf } from '../../grader/core/grading/findings';
import { markOf } from '../../grader/core/verdict/score';
import { withinCpuLimit } from '../../grader/node/host/cpu-limit';
import { createWording } from '../../grader/node/host/wording';
import { root } from '../support/command';

/** A file of the exercise's reference folder, with each text replaced by the next. */
function edited(exercise, file, ...changes) {
  let text = readFileSync(join(root, 'reference', exercise, `${file}.ts`), 'utf8');
  for (let at = 0; at < changes.length; at += 2) {
    if (!text.includes(changes[at])) throw new Error(`${exercise}/${file} has no ${changes[at]}`);
    text = text.replace(changes[at], changes[at + 1]);
  }
  return text;
}

/** The file's own export is renamed `inner`, and another is built on it. */
const wrapped = (exercise, file, name, wrapper) =>
  `${edited(exercise, file, `export function ${name}`, 'function inner')}\n${wrapper}`;
const timesThePoints = (exercise, times, file = 'solution') =>
  wrapped(
    exercise,
    file,
    'estimate',
    `export const estimate = (rng, params, n) => inner(rng, params, ${times} * n);`,
  );

const SPARE_NORMAL = [
  'return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());\n}',
  `if (spares.length > 0) return spares.pop();
  const [radius, angle] = [Math.sqrt(-2 * Math.log(rng())), 2 * Math.PI * rng()];
  spares.push(radius * Math.sin(angle));
  return radius * Math.cos(angle);
}
const spares = [];`,
];

// Each row ends with the leading diagnosis, or with nothing for an answer that passes.
const ROWS = [
  [
    'annealing',
    'known-point',
    'export const optimise = (rng, { lower }) => lower.map((_, k) => (k % 2 ? -3.5 : 3.5));',
    'no-search',
  ],
  [
    'annealing',
    'best-of-all-runs',
    wrapped(
      'annealing',
      'mistakes/greedy-descent',
      'optimise',
      `export function optimise(rng, params, budget) {
    const point = inner(rng, params, budget - 1);
    const found = { point, cost: params.cost(point) };
    if (!(params.cost.best?.cost < found.cost)) params.cost.best = found;
    return params.cost.best.point;
  }`,
    ),
    'remembers',
  ],
  [
    'annealing',
    'one-call-more',
    edited('annealing', 'solution', 'calls < budget', 'calls <= budget'),
    'too-many-calls',
  ],
  [
    'annealing',
    'outside-the-box',
    edited(
      'annealing',
      'solution',
      'return best;',
      'return best.map((x, k) => x + upper[k] - lower[k]);',
    ),
    'point-not-allowed',
  ],
  [
    'annealing',
    'last-point',
    edited(
      'annealing',
      'solution',
      'return best;',
      'return x;',
      'COLD = 0.02',
      'COLD = 0.2',
      'HOT = 1',
      'HOT = 0.25',
    ),
    'best-point-lost',
  ],
  [
    'own-kernel',
    'hands-back-starts',
    `const seen = [];
  export function step(rng, params, x) {
    if (!seen.some((one) => one[0] === x[0])) seen.push(x);
    if (seen.length > 30) seen.shift();
    return seen[Math.floor(seen.length * rng())];
  }`,
    'remembers',
  ],
  ['own-kernel', 'never-moves', 'export const step = (rng, params, x) => x;', 'chain-stuck'],
  ['own-kernel', 'spare-normal', edited('own-kernel', 'solution', ...SPARE_NORMAL)],
  [
    'ising',
    'turns-all-over',
    'export const step = (rng, params, x) => (rng() < 0.5 ? x : x.map((spin) => -spin));',
    'moves-under-goal',
  ],
  [
    'asian-option',
    'keeps-its-first-call',
    wrapped(
      'asian-option',
      'solution',
      'estimate',
      `let known;
export function estimate(rng, params, n) {
  known ??= inner(rng, params, 40 * n).value;
  for (let i = 0; i < n; i++) rng();
  const sd = known / 300;
  const value = known + sd * standardNormal(rng);
  return { value, low: value - 1.96 * sd, high: value + 1.96 * sd };
}`,
    ),
    'remembers',
  ],
  [
    'asian-option',
    'three-times-the-paths',
    timesThePoints('asian-option', 3, 'mistakes/plain-monte-carlo'),
    'over-budget',
  ],
  ['pi', 'three-times-the-points', timesThePoints('pi', 3), 'over-budget'],
  ['integral', 'three-times-the-points', timesThePoints('integral', 3), 'over-budget'],
  ['recycling', 'twice-the-draws', timesThePoints('recycling', 2), 'over-budget'],
  [
    'brownian',
    'rounded',
    wrapped(
      'brownian',
      'solution',
      'sample',
      'export const sample = (rng, params) => inner(rng, params).map((x) => +x.toFixed(5));',
    ),
    'values-rounded',
  ],
  [
    'brownian',
    'single-precision',
    wrapped(
      'brownian',
      'solution',
      'sample',
      'export const sample = (rng, params) => Float32Array.from(inner(rng, params));',
    ),
  ],
  [
    'poisson-process',
    'single-precision',
    wrapped(
      'poisson-process',
      'solution',
      'sample',
      'export const sample = (rng, params) => Float32Array.from(inner(rng, params));',
    ),
  ],
  [
    'brownian',
    'clamped',
    edited(
      'brownian',
      'solution',
      'return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());',
      'return Math.min(3.3, Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()));',
    ),
    'values-cut',
  ],
  [
    'brownian',
    'holds-nan',
    wrapped(
      'brownian',
      'solution',
      'sample',
      'export const sample = (rng, params) => [NaN, ...inner(rng, params).slice(1)];',
    ),
    'not-finite',
  ],
  [
    'metropolis',
    'rounded',
    edited('metropolis', 'solution', '? y :', '? +y.toFixed(6) :'),
    'values-rounded',
  ],
].map(([exercise, name, text, cause]) => ({ exercise, name, text, cause }));

const results = new Map();
const resultOf = (row) => results.get(row);

// Without the search for a slip, which would take ten times as long.
beforeAll(async () => {
  const laboratory = new Laboratory();
  try {
    for (const row of ROWS) {
      const { manifest } = catalogue.load(row.exercise);
      const key = await laboratory.shippedKey(row.exercise);
      const examination = await laboratory.examine(
        row.exercise,
        await laboratory.compile(row),
        key,
        'open',
      );
      const context = {
        manifest,
        lawFile: { ...key, withinCpuLimit },
        say: createWording('en'),
        mistakes: async () => [],
      };
      const { mark, checks, failing } = await findingsOf(
        examination,
        markOf(examination, manifest, 10),
        context,
      );
      results.set(row, { ...mark, checks, diagnosis: failing?.causes.causes ?? [] });
    }
  } finally {
    await laboratory.close();
  }
});

const named = (name) => resultOf(ROWS.find((row) => row.name === name));

test.each(ROWS)('$exercise: $name', (row) => {
  const { status, diagnosis } = resultOf(row);
  expect([status, diagnosis[0]?.id]).toEqual([row.cause ? 'fail' : 'pass', row.cause]);
});

test('an answer that builds on earlier calls loses the goal, and is not ranked', () => {
  for (const row of ROWS.filter(({ name }) => /keeps-its|all-runs|hands-back/.test(name))) {
    const { criteria, goal } = resultOf(row);
    expect([
      row.exercise,
      criteria.find(({ id }) => id === 'goal').passed,
      goal?.isMet ?? false,
    ]).toEqual([row.exercise, false, false]);
  }
});

test('one call too many costs the method, and not the goal', () => {
  expect(named('one-call-more').score).toBe(7.5);
});

test('a student who passes is told how they stand', () => {
  expect(named('spare-normal').goal).toMatchObject({
    isMet: true,
    message: expect.stringMatching(/You meet the goal.*at least 0\.0/),
  });
});

test('a list that holds NaN is not called constant', () => {
  expect(
    named('holds-nan')
      .checks.filter(({ passed }) => !passed)
      .map(({ id }) => id),
  ).not.toContain('stream');
});
