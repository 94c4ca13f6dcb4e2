import type { Flaw } from './flaws';

// Wrong kernels and sequences. We promise to catch each of them.

const GAUSS = 'Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng())';

const flaw =
  (exercise: string, header: string) =>
  (name: string, body: string): Flaw => ({
    name,
    exercise,
    text: `export function ${header} { const gauss = () => ${GAUSS}; ${body} }`,
    promise: 'caught',
  });

const metropolis = flaw('metropolis', 'step(rng, { logDensity: f, scale }, x)');
const hastings = flaw('hastings', 'step(rng, { logDensity: f, scale }, x)');
const gibbs = flaw('gibbs', 'step(rng, { rho }, [x, y])');
const brownian = flaw('brownian', 'sample(rng, { T, m })');
const poisson = flaw('poisson-process', 'sample(rng, { rate, T })');
const shuffle = flaw('permutation', 'sample(rng, { n })');

const RULE = 'Math.log(rng()) < f(y) - f(x)';
const walk = (test: string, scale: string = 'scale'): string =>
  `const y = x + ${scale} * gauss(); return ${test} ? y : x;`;
const multiply = (logRatio: string): string =>
  `const y = x * Math.exp(scale * gauss()); return Math.log(rng()) < ${logRatio} ? y : x;`;
const given = (other: string): string => `rho * ${other} + Math.sqrt(1 - rho * rho) * gauss()`;

export const KERNEL_FLAWS: Flaw[] = [
  metropolis("Barker's rule", walk('rng() < 1 / (1 + Math.exp(f(x) - f(y)))')),
  gibbs(
    'A random-scan Gibbs step',
    `return rng() < 0.5 ? [${given('y')}, y] : [x, ${given('x')}];`,
  ),
  metropolis('A chain that never moves', 'return x;'),
  gibbs('Gibbs on one coordinate', `return [${given('y')}, y];`),
  metropolis('Proposal scale squared', walk(RULE, 'scale * scale')),
  metropolis('Proposal scale 5% too large', walk(RULE, '1.05 * scale')),
  hastings('No Hastings factor', multiply('f(y) - f(x)')),
  hastings('Hastings factor inverted', multiply('f(y) - f(x) + Math.log(x / y)')),
  hastings('Whole ratio inverted', multiply('f(x) - f(y) + Math.log(x / y)')),
  metropolis(
    'Proposes again until accepted',
    `for (;;) { const y = x + scale * gauss(); if (${RULE}) return y; }`,
  ),
  metropolis('Always accepts', walk('true')),
  metropolis('U compared with the log ratio', walk('rng() < f(y) - f(x)')),
  metropolis('A ratio of logarithms', walk('rng() < f(y) / f(x)')),
  metropolis(
    'Ratio 1.5 times too large, only for x in [4, 5]',
    walk(`${RULE} + (x >= 4 && x <= 5 ? Math.log(1.5) : 0)`),
  ),
  gibbs('Gibbs with a stale coordinate', `return [${given('y')}, ${given('x')}];`),
  gibbs(
    'Gibbs with a variance for a standard deviation',
    'x = rho * y + (1 - rho * rho) * gauss(); return [x, rho * x + (1 - rho * rho) * gauss()];',
  ),
];

/** `entry` is the value at step k, from 1, and may use the running sum w and one normal z. */
const path = (entry: string, start: string = ''): string =>
  `const list = [${start}], dt = T / m, z = gauss(); let w = 0;
   for (let k = 1; k <= m; k++) list.push(${entry});
   return list;`;

const GAP = '-Math.log(rng()) / rate';
/** Events `gap` apart, then `change` to the list. */
const events = (change: string, gap: string = GAP): string =>
  `const list = [], first = ${GAP}; let t;
   for (t = ${gap}; t <= T; t += ${gap}) list.push(t);
   ${change}; return list;`;

const cards = (change: string): string =>
  `const a = [...Array(n).keys()], below = (k) => Math.floor(k * rng());
   const swap = (i, j) => { [a[i], a[j]] = [a[j], a[i]]; };
   ${change}; return a;`;

export const SEQUENCE_FLAWS: Flaw[] = [
  brownian('dt for √dt', path('(w += dt * gauss())')),
  brownian('No cumulative sum', path('Math.sqrt(dt) * gauss()')),
  brownian('Independent N(0, t) values', path('Math.sqrt(k * dt) * gauss()')),
  brownian('√t times one normal', path('Math.sqrt(k * dt) * z')),
  brownian('Steps of ±√dt', path('(w += Math.sqrt(dt) * (rng() < 0.5 ? 1 : -1))')),
  brownian('Uniform steps', path('(w += Math.sqrt(12 * dt) * (rng() - 0.5))')),
  brownian('A leading 0', path('(w += Math.sqrt(dt) * gauss())', '0')),
  brownian('dt = T/(m − 1)', path('(w += Math.sqrt(T / (m - 1)) * gauss())')),
  poisson('Unsorted times', events('list.forEach((_, k) => (list[k] = T * rng()))')),
  poisson('Keeps the first time past T', events('list.push(t)')),
  poisson('Includes time 0', events('list.unshift(0)')),
  poisson('Drops the last event', events('list.pop()')),
  poisson(
    'A fixed number of events',
    'return new Float64Array(Math.round(rate * T)).map(() => T * rng()).sort();',
  ),
  poisson('Rate as mean', events('', '-Math.log(rng()) * rate')),
  // The floor keeps the list under the exercise's length, past which it would stop with an error.
  poisson('One gap reused', events('', 'Math.max(first, T / 500)')),
  poisson(
    'An even grid',
    events('list.forEach((_, k) => (list[k] = (T * (k + 0.5)) / list.length))'),
  ),
  poisson(
    'Bernoulli trials on a grid of 0.01',
    events('', '0.01 * Math.ceil(Math.log(rng()) / Math.log(1 - 0.01 * rate))'),
  ),
  shuffle('Swaps with any position', cards('for (let i = 0; i < n; i++) swap(i, below(n))')),
  shuffle("Sattolo's cycle", cards('for (let i = n - 1; i > 0; i--) swap(i, below(i))')),
  shuffle('A sort with a random comparator', cards('a.sort(() => rng() - 0.5)')),
  shuffle(
    'Math.round for the index',
    cards('for (let i = n - 1; i > 0; i--) swap(i, Math.round(i * rng()))'),
  ),
  shuffle(
    'A shuffle that stops one early',
    cards('for (let i = n - 1; i > 1; i--) swap(i, below(i + 1))'),
  ),
  shuffle('A random rotation', cards('a.push(...a.splice(0, below(n)))')),
  shuffle(
    '4n swaps of distinct positions',
    cards(
      'for (let k = 0; n > 1 && k < 4 * n; k++) { const i = below(n); swap(i, (i + 1 + below(n - 1)) % n); }',
    ),
  ),
];
