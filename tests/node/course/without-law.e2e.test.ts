import { join } from 'node:path';
import { folderWith, montegrade, readResults } from '../../support/command';
import { ownExercise, rejectionBelow, sampler } from './own-exercise';

const estimator = (term) => `export function estimate(rng: () => number, _: object, n: number) {
  let [sum, squares] = [0, 0];
  for (let i = 0; i < n; i++) {
    const u = rng();
    const term = ${term};
    sum += term;
    squares += term * term;
  }
  const value = sum / n;
  const half = 1.96 * Math.sqrt((squares / n - value * value) / (n - 1));
  return { value, low: value - half, high: value + half };
}`;

// The reference, then a right answer written differently, then a wrong one.
const EXERCISES = {
  tenths: {
    codes: [
      'Math.floor(10 * rng()) / 10',
      '0.1 * Math.floor(10 - 10 * rng())',
      'Math.round(10 * rng()) / 10',
    ].map(sampler),
  },
  censored: {
    codes: [
      'Math.min(rng(), 0.7)',
      '(rng() < 0.3 ? 0.7 : 0.7 * rng())',
      '(rng() < 0.25 ? 0.7 : 0.7 * rng())',
    ].map(sampler),
  },
  femtoseconds: { codes: ['1e-15 * rng()', '(1 - rng()) / 1e15', '2e-15 * rng()'].map(sampler) },
  segment: {
    codes: [
      '[rng()].flatMap((u) => [u, 1 - 3 * u])',
      '[1 - 3 * rng()].flatMap((y) => [(1 - y) / 3, y])',
      '[rng(), 1 - 3 * rng()]',
    ].map(sampler),
  },
  'lower-half': {
    manifest: { kind: 'rejection' },
    codes: [
      rejectionBelow(0.5),
      rejectionBelow(0.5).replace('=> rng()', '=> 1 - rng()'),
      // The same law, from needlessly many trials.
      rejectionBelow('0.5 && rng() < 0.9'),
    ],
  },
  // Antithetic pairs and a control variate make intervals far narrower than the reference's error.
  'e-minus-one': {
    manifest: { kind: 'estimator', draws: 400, n: 200 },
    codes: [
      'Math.exp(u)',
      '(Math.exp(u) + Math.exp(1 - u)) / 2 - 0.84 * ((u - 0.5) ** 2 - 1 / 12)',
      '1 + u + (u * u) / 2',
    ].map(estimator),
  },
};

let students;
beforeAll(() => {
  const files = Object.entries(EXERCISES).map(([id, { manifest, codes }]) => ({
    ...ownExercise(id, { manifest, secret: { 'solution.ts': codes[0] } }),
    [`class/right/${id}.ts`]: codes[1],
    [`class/wrong/${id}.ts`]: codes[2],
  }));
  const cwd = folderWith(Object.assign({}, ...files));
  montegrade(['grade', 'class', '--exercises', '.', '--seed', 'test', '--jobs', '1'], { cwd });
  ({ students } = readResults(join(cwd, 'reports')));
});

test.each(Object.keys(EXERCISES))('%s is judged against its reference alone', (id) => {
  const statuses = students.map(({ exercises }) => exercises.find((one) => one.id === id).status);
  expect(statuses).toEqual(['pass', 'fail']);
});
