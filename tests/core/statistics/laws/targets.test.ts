// Expected values come from closed forms, which each test names.
import {
  constant,
  discrete,
  exponential,
  finiteStates,
  fromLogDensity,
  gamma,
  gaussianVector,
  mixture,
  cauchy,
} from 'montegrade/laws';
import { rngOf, streamOf } from '../../../../grader/core/sandbox/stream';
import { quantileFunction } from '../../../../grader/core/statistics/quantile';

const LEVELS = [1e-12, 1e-7, 0.003, 0.25, 0.5, 0.77, 0.9999, 1 - 1e-11];
// Of the distribution function: what the quantile function promises, and a quadrature's error.
const PRECISION = 2e-9;
const DRAWS = 40_000;
// Five standard errors of a mean of that many terms, each of variance 1.
const NOISE = 5 / Math.sqrt(DRAWS);

const gammaOfThree = (x) => 1 - Math.exp(-x) * (1 + x + (x * x) / 2);

test.each([
  ['Cauchy', cauchy(2), (x) => 0.5 + Math.atan(x / 2) / Math.PI],
  ['gamma of shape 3', gamma(3, 2), (x) => gammaOfThree(2 * x)],
  [
    'the same by its log-density',
    fromLogDensity((x) => (x > 0 ? 2 * Math.log(x) - x - 900 : -Infinity), -60, 60),
    gammaOfThree,
  ],
  [
    'a density that jumps to 0',
    fromLogDensity((x) => (x > 0 && x < 7 ? Math.log(x) : -Infinity), -60, 60),
    (x) => (x / 7) ** 2,
  ],
])('the quantile function inverts %s', (_name, law, cdf) => {
  const quantile = quantileFunction(law);
  for (const level of LEVELS)
    expect(Math.abs(cdf(quantile(level)) - level)).toBeLessThan(PRECISION);
});

test('the quantile function gives each atom its share', () => {
  expect(
    [0.1, 0.21, 0.69, 0.71].map(quantileFunction(discrete([5, -1, 2], [0.3, 0.2, 0.5]))),
  ).toEqual([-1, 2, 2, 5]);
  const quantile = quantileFunction(
    mixture([
      [0.4, constant(0)],
      [0.6, exponential(1)],
    ]),
  );
  expect(quantile(0.39)).toBe(0);
  expect(quantile(0.7)).toBeCloseTo(Math.LN2, 7);
});

function meanOf(law, term) {
  const rng = rngOf(streamOf('targets'));
  return (
    Array.from({ length: DRAWS }, () => term(law.draw(rng))).reduce((sum, x) => sum + x) / DRAWS
  );
}

test('a Gaussian vector draws its own mean and covariance', () => {
  const law = gaussianVector(
    [1, -2],
    [
      [0.5, -0.3],
      [-0.3, 0.8],
    ],
  );
  expect(Math.abs(meanOf(law, ([, y]) => y) + 2)).toBeLessThan(NOISE);
  expect(Math.abs(meanOf(law, ([x, y]) => (x - 1) * (y + 2)) + 0.3)).toBeLessThan(NOISE);
  expect(Math.abs(meanOf(law, ([, y]) => (y + 2) ** 2) - 0.8)).toBeLessThan(2 * NOISE);
});

test('finite states are drawn by weight, and those of weight 0 are impossible', () => {
  const law = finiteStates(
    [
      [0, 0],
      [0, 1],
      [1, 2],
    ],
    ([x, y]) => x + y,
  );
  expect(Math.abs(meanOf(law, ([x]) => x) - 0.75)).toBeLessThan(NOISE / 2);
  expect([[0, 0], [0, 1], [1, 1], [1]].map(law.contains)).toEqual([false, true, false, false]);
});
