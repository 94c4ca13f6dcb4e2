/* global test, expect */
// What an instructor would write instead of montegrade: one test a case, with jstat's laws.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const jStat = require('jstat');
const { uniformSource } = require('../../.bench/uniform-source');

const { student, workload } = globalThis;
const poisson = (x, { lambda }) => jStat.poisson.cdf(x, lambda);
const DISCRETE = {
  binomial: (x, { n, p }) => jStat.binomial.cdf(x, n, p),
  poisson,
  'poisson-rejection': poisson,
};
const CONTINUOUS = {
  exponential: (x, { lambda }) => jStat.exponential.cdf(x, lambda),
  laplace: (x, { a }) => jStat.laplace.cdf(x, 0, 1 / a),
  normal: (x, { mean, variance }) => jStat.normal.cdf(x, mean, Math.sqrt(variance)),
  'normal-laplace': (x) => jStat.normal.cdf(x, 0, 1),
  'beta-rejection': (x, { alpha, beta }) => jStat.beta.cdf(x, alpha, beta),
};

function ksPValue(draws, cdf) {
  const n = draws.length;
  const distance = draws.sort().reduce((most, x, index) => {
    const below = cdf(x);
    return Math.max(most, below - index / n, (index + 1) / n - below);
  }, 0);
  return 2 * Math.exp(-2 * n * distance * distance);
}

function chiSquarePValue(draws, cdf) {
  const counts = new Map();
  for (const x of draws) counts.set(x, (counts.get(x) ?? 0) + 1);
  const terms = [...counts]
    .map(([x, count]) => [count, draws.length * (cdf(x) - cdf(x - 1))])
    .filter(([, expected]) => expected >= 5)
    .map(([count, expected]) => (count - expected) ** 2 / expected);
  return 1 - jStat.chisquare.cdf(jStat.sum(terms), terms.length - 1);
}

test.each(JSON.parse(readFileSync(workload, 'utf8')))('$id $params', ({ id, params, draws }) => {
  const { sample } = require(join(student, `${id}.ts`));
  const nextUniform = uniformSource();
  const values = new Float64Array(draws).map(() => sample(nextUniform, params));
  const [pValueOf, cdf] = DISCRETE[id]
    ? [chiSquarePValue, DISCRETE[id]]
    : [ksPValue, CONTINUOUS[id]];
  expect(pValueOf(values, (x) => cdf(x, params))).toBeGreaterThan(0.01);
});
