import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rngOf, streamOf } from '../../grader/core/sandbox/stream';
import { Catalogue } from '../../grader/node/course/catalogue';
import { statementOf } from '../../grader/node/course/statements';
import { root } from '../support/command';

// Each worked solution ends on a figure that follows from its mathematics, in closed form or by
// quadrature. Here the reference solution's own numbers must give that figure.

let rng;

/** The mean of many values, with its standard error. */
function average(make, count = 20_000) {
  const values = Array.from({ length: count }, () => Number(make()));
  const value = values.reduce((sum, one) => sum + one) / count;
  const variance = values.reduce((sum, one) => sum + (one - value) ** 2, 0) / (count - 1);
  return { value, error: Math.sqrt(variance / count) };
}

const N = 1000;
const draws = (s, params, of = (x) => x) => average(() => of(s.sample(rng, params)));
const estimated = (s, params) => average(() => s.estimate(rng, params, N).value, 50);
const moves = (s, params, x) => average(() => String(s.step(rng, params, x)) !== String(x));
/** n times the variance of the estimate, as its 95% interval states it. */
const spread = (s, params) =>
  average(() => {
    const { low, high } = s.estimate(rng, params, N);
    return N * ((high - low) / 2 / 1.96) ** 2;
  }, 30);

const narrow = (x) => Math.exp(-x * x);
const ONE_ROW = { x: [[1, 0, 0, 0]], y: [1], priorSd: 1 };
const NORMAL = { logDensity: ([x, y]) => -(x * x + y * y) / 2, gradient: ([x, y]) => [-x, -y] };
const BOWL = {
  cost: (x) => x.reduce((sum, one) => sum + (one - 3) ** 2, 0),
  lower: [-5, -5, -5, -5],
  upper: [5, 5, 5, 5],
};

const MEASURES = {
  lcg: (s) => s.lcg({ a: 1103515245, c: 12345, m: 2 ** 31, seed: 12345 }, 3)[2],
  'ks-distance': (s) => s.ksDistance([0.9, 0.1, 0.8]),
  bernoulli: (s) => draws(s, { p: 0.3 }),
  'uniform-integer': (s) => draws(s, { n: 6 }, (x) => x === 5),
  binomial: (s) => draws(s, { n: 10, p: 0.3 }, (x) => x === 3),
  geometric: (s) => draws(s, { p: 0.25 }),
  'geometric-failures': (s) => draws(s, { p: 0.25 }),
  poisson: (s) => draws(s, { lambda: 3 }, (x) => x === 2),
  'uniform-interval': (s) => draws(s, { a: -1, b: 3 }, (x) => x <= 0),
  normal: (s) => draws(s, { mean: 1, variance: 4 }, (x) => x <= 3),
  gamma: (s) => draws(s, { shape: 0.5, rate: 2 }, (x) => x <= 0.25),
  exponential: (s) => draws(s, { lambda: 4 }),
  cauchy: (s) => draws(s, { a: 2 }, (x) => x <= 2),
  laplace: (s) => draws(s, { a: 2 }, (x) => x <= 0.5),
  discrete: (s) => draws(s, { values: [-1, 0, 7], probabilities: [0.1, 0.4, 0.5] }),
  'geometric-inversion': (s) => draws(s, { p: 0.2 }, (x) => x > 3),
  'poisson-inversion': (s) => draws(s, { lambda: 2 }, (x) => x <= 1),
  'binomial-inversion': (s) => draws(s, { n: 5, p: 0.4 }, (x) => x <= 1),
  'exponential-mixture': (s) => draws(s, { alpha: 0.3, a: 1, b: 4 }, (x) => x > 1),
  'atom-exponential': (s) => draws(s, { weight: 0.4, lambda: 2 }),
  'continuous-mixture': (s) => draws(s, { beta: 2 }, (x) => x > 6),
  'box-muller': (s) => draws(s, {}, ([x, y]) => x * x + y * y > 1),
  'gaussian-2d': (s) =>
    draws(
      s,
      {
        mean: [0, 0],
        covariance: [
          [4, 1],
          [1, 2],
        ],
      },
      ([x, y]) => (x + y) ** 2,
    ),
  'gaussian-vector': (s) =>
    s.cholesky([
      [4, 2, 2],
      [2, 5, 3],
      [2, 3, 5],
    ])[2][2],
  triangle: (s) => draws(s, {}, ([x, y]) => x * y),
  'any-triangle': (s) => draws(s, { a: [0, 0], b: [2, 0], c: [0, 1] }, ([x]) => x > 1),
  'sum-density': (s) => draws(s, {}, ([x, y]) => x * y),
  simplex: (s) => draws(s, {}, ([, , z]) => z > 0.5),
  sphere: (s) => draws(s, { d: 3 }, ([x]) => x > 0.5),
  copula: (s) => draws(s, { rho: 0.5, rates: [1, 1] }, (pair) => pair.every((x) => x > Math.LN2)),
  disc: (s) => s.bound(),
  region: (s) => draws(s, { inside: (x, y) => y < x * x }, ([x]) => x),
  'simplex-rejection': (s) => s.bound(),
  'beta-rejection': (s) => s.bound({ alpha: 2, beta: 3 }),
  'normal-laplace': (s) => s.bound({ a: 2 }),
  'poisson-rejection': (s) => s.bound({ lambda: 0.5 }),
  'truncated-normal-naive': (s) => s.bound({ mu: 1, sigma: 2, b: 3 }),
  'truncated-normal-exponential': (s) => s.bound({ mu: 0, sigma: 2, b: 3 }),
  'unnormalised-rejection': (s) => draws(s, { f: narrow, M: 3 }, (x) => x * x),
  'posterior-rejection': (s) => draws(s, { ...ONE_ROW, M: 1 }, ([first]) => first),
  pi: (s) => spread(s, {}),
  integral: (s) => spread(s, { g: (x) => x, a: 1, b: 3 }),
  'integral-multiple': (s) =>
    spread(s, { g: () => 1, inside: ([x, y]) => x < y, lower: [0, 0], upper: [2, 2] }),
  'option-price': (s) =>
    estimated(s, { spot: 100, strike: 100, rate: 0.05, volatility: 0.2, T: 1 }),
  'integral-importance': (s) =>
    spread(s, { g: (x) => x * x, density: (x) => 2 * x, quantile: Math.sqrt }),
  'normalising-constant': (s) => spread(s, { f: narrow, M: 3 }),
  recycling: (s) =>
    estimated(s, {
      f: (x) => 2 * x,
      g: () => 1,
      draw: (uniform) => uniform(),
      M: 4,
      phi: (x) => x,
    }),
  'posterior-mean': (s) => estimated(s, { ...ONE_ROW, M: 1, coordinate: 0 }),
  'posterior-evidence': (s) => spread(s, { ...ONE_ROW, M: 2 }),
  'posterior-recycling': (s) => estimated(s, { ...ONE_ROW, M: 2, coordinate: 0 }),
  antithetic: (s) => spread(s, { g: (x) => x * x }),
  'control-variate': (s) => spread(s, { g: (x) => x * x, h: (x) => x, hMean: 0.5 }),
  stratified: (s) => spread(s, { g: (x) => x, strata: 4 }),
  'rare-event': (s) => estimated(s, { t: 3 }),
  'mixture-sample': (s) => draws(s, { alpha: 0.5, a: 1, b: 5, n: 2 }, ([x, y]) => x * y),
  permutation: (s) => draws(s, { n: 3 }, (cards) => cards.join('') === '012'),
  subset: (s) => draws(s, { n: 5, k: 2 }, (chosen) => chosen.every((one) => one < 2)),
  'poisson-process': (s) => draws(s, { rate: 0.5, T: 3 }, (times) => times.length === 0),
  'poisson-thinning': (s) =>
    draws(s, { intensity: (t) => t, max: 4, T: 3 }, (times) => times.length),
  'markov-chain': (s) =>
    draws(
      s,
      {
        P: [
          [0.2, 0.8],
          [0.6, 0.4],
        ],
        start: 0,
        n: 2,
      },
      (path) => path[1] === 0,
    ),
  queue: (s) => draws(s, { arrival: 1, service: 2, n: 2 }, (waits) => waits[1]),
  brownian: (s) => draws(s, { T: 2, m: 4 }, (path) => path[0] * path[3]),
  'brownian-bridge': (s) => draws(s, { T: 2, m: 4, end: 1 }, (path) => path[1] ** 2),
  euler: (s) =>
    draws(s, { drift: (x) => -x, diffusion: (x) => x, x0: 1, T: 1, m: 2 }, (path) => path[1] ** 2),
  metropolis: (s) => moves(s, { logDensity: (x) => (-x * x) / 2, scale: 2 }, 0),
  hastings: (s) => moves(s, { logDensity: (x) => -x, scale: 1 }, 2),
  'independence-sampler': (s) =>
    moves(
      s,
      {
        logDensity: (x) => -2 * x,
        draw: (uniform) => -Math.log(uniform()),
        logProposal: (x) => -x,
      },
      1,
    ),
  gibbs: (s) => average(() => s.step(rng, { rho: 0.5 }, [0, 2])[1]),
  'posterior-metropolis': (s) => moves(s, { ...ONE_ROW, scale: 1 }, [0, 0, 0, 0]),
  halton: (s) => s.points({ n: 5, bases: [2, 3] })[4][1],
  bootstrap: (s) =>
    draws(s, { data: [1, 2, 3], statistic: (list) => Math.max(...list) }, (t) => t === 3),
  'tail-expectation': (s) => estimated(s, { h: (x) => x, a: 3 }),
  'asian-option': (s) =>
    estimated(s, { spot: 100, strike: 100, rate: 0.05, volatility: 0.2, T: 1, m: 2 }),
  'randomised-qmc': (s) => estimated(s, { g: ([x, y]) => x * y * y, d: 2 }),
  'particle-filter': (s) =>
    estimated(s, { phi: 0.5, stateSd: 1, noiseSd: 2, observations: [1, -1] }),
  slice: (s) =>
    average(() => s.step(rng, { logDensity: (x) => (x > 0 ? -x : -Infinity), width: 2 }, 3)),
  langevin: (s) => moves(s, { ...NORMAL, h: 2 }, [0, 0]),
  hamiltonian: (s) => moves(s, { ...NORMAL, h: 1, steps: 1 }, [0, 0]),
  ising: (s) => average(() => s.step(rng, { side: 2, beta: 0.3 }, [1, 1, 1, 1])[0] === 1),
  'normal-gibbs': (s) =>
    average(
      () =>
        s.step(rng, { data: [1, 2, 3], priorMean: 1, priorSd: 0.5, shape: 2, rate: 1 }, [0, 2])[0],
    ),
  'own-kernel': (s) => moves(s, { ...NORMAL, d: 2 }, [0, 0]),
  annealing: (s) => average(() => s.optimise(rng, BOWL, 4000)[0], 20),
};

test.each(new Catalogue().ids)('the worked solution of %s agrees with the reference', (id) => {
  const folder = join(root, 'reference', id);
  const [english, french] = ['en', 'fr'].map((language) => {
    expect(statementOf(folder, language, 'worked').html).not.toMatch(/class="tex"|\$/);
    const text = readFileSync(join(folder, `worked.${language}.md`), 'utf8');
    return Number(/(-?[\d.]+)\$\.\n$/.exec(text.replaceAll('{,}', '.'))[1]);
  });
  expect(french).toBe(english);
  rng = rngOf(streamOf('worked', id));
  const measured = MEASURES[id](jest.requireActual(join(folder, 'solution.ts')));
  const { value = measured, error = 0 } = measured;
  // Five standard errors, and the rounding of a figure to four digits.
  expect(Math.abs(value - english)).toBeLessThanOrEqual(5 * error + 5e-4 * Math.abs(english));
  // Otherwise nearly any figure would pass.
  expect(error).toBeLessThan(0.04 * Math.abs(english));
});
