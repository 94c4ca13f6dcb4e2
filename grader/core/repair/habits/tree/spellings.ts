// The names of R, Python, MATLAB and C, each with its TypeScript. A name is matched in any letter
// case and without its library, so `log` also stands for `math.log`, `np.log` and `Math.Log`.

/** Names that are written otherwise, and used in the same way. */
export const RENAMED: Record<string, string> = {
  ...Object.fromEntries(
    `abs acos asin atan atan2 cbrt ceil cos cosh exp expm1 floor hypot log log10 log1p log2 max min pow
    round sign sin sinh sqrt tan tanh trunc`
      .split(/\s+/)
      .map((name) => [name, `Math.${name}`]),
  ),
  ln: 'Math.log',
  fabs: 'Math.abs',
  ceiling: 'Math.ceil',
  power: 'Math.pow',
  arctan: 'Math.atan',
  arcsin: 'Math.asin',
  arccos: 'Math.acos',
  fmax: 'Math.max',
  fmin: 'Math.min',
  pmax: 'Math.max',
  pmin: 'Math.min',
  maximum: 'Math.max',
  minimum: 'Math.min',
  int: 'Math.trunc',
  fix: 'Math.trunc',
  'as.integer': 'Math.trunc',
  float: 'Number',
  double: 'Number',
  'as.numeric': 'Number',
  print: 'console.log',
  printf: 'console.log',
  cat: 'console.log',
  disp: 'console.log',
  lgamma: 'logGamma',
  gammaln: 'logGamma',
  tgamma: 'gamma',
};

export const CONSTANTS: Record<string, string> = {
  pi: 'Math.PI',
  π: 'Math.PI',
  m_pi: 'Math.PI',
  e: 'Math.E',
  inf: 'Infinity',
  infinity: 'Infinity',
  true: 'true',
  false: 'false',
  none: 'null',
  null: 'null',
  na: 'NaN',
  nan: 'NaN',
  rand: 'rng()',
  rand_max: '1',
};

/** The TypeScript for a call, given its arguments. Undefined if it has none for so many. */
export type Spelling = (...given: string[]) => string | undefined;

const sumOf = (x: string): string => `${x}.reduce((a, b) => a + b, 0)`;
const meanOf = (x: string): string => `(${sumOf(x)} / ${x}.length)`;
const varianceOf = (x: string): string =>
  `((m) => ${x}.reduce((a, b) => a + (b - m) ** 2, 0))${meanOf(x)} / (${x}.length - 1)`;
const listOf = (n: string, value: string): string => `Array.from({ length: ${n} }, () => ${value})`;
const between = (a: string = '0', b: string = '1'): string =>
  a === '0' && b === '1' ? 'rng()' : `(${a} + (${b} - ${a}) * rng())`;
/** R's samplers take the number of draws first. */
const times = (n: string | undefined, value: string): string =>
  !n || n === '1' ? value : listOf(n, value);
const zeros: Spelling = (n, m) =>
  !m || m === '1' || n === '1' ? listOf(n === '1' && m ? m : n, '0') : listOf(n, listOf(m, '0'));
const standardised = (x: string, mean?: string, sd: string = '1'): string =>
  mean ? `(${x} - ${mean}) / ${sd}` : x;

function named(spellings: [names: string, spelling: Spelling][]): Record<string, Spelling> {
  return Object.fromEntries(
    spellings.flatMap(([names, one]) => names.split(' ').map((name) => [name, one])),
  );
}

/** Functions that have no name of their own in TypeScript. None of them is what an exercise tests. */
export const REWRITTEN = named([
  ['len length numel nrow', (x) => `${x}.length`],
  ['ncol', (x) => `${x}[0].length`],
  ['sum', sumOf],
  ['prod', (x) => `${x}.reduce((a, b) => a * b, 1)`],
  ['mean average', meanOf],
  ['var variance', (x) => `(${varianceOf(x)})`],
  ['sd std stdev', (x) => `Math.sqrt(${varianceOf(x)})`],
  ['cumsum', (x) => `((s) => ${x}.map((a) => (s += a)))(0)`],
  ['sort sorted', (x) => `[...${x}].sort((a, b) => a - b)`],
  ['rev reversed', (x) => `[...${x}].reverse()`],
  ['c append', (...parts) => (parts.length > 0 ? `[${parts.join(', ')}].flat()` : '[]')],
  ['list array', (x) => (x ? `[...${x}]` : '[]')],
  ['zeros numeric empty', (n, m) => (n ? zeros(n, m) : '[]')],
  ['ones', (n) => listOf(n, '1')],
  ['rep', (x, n) => listOf(n, x)],
  ['matrix', (x, n, m) => listOf(n, listOf(m, x))],
  [
    'range arange',
    (a, b, step) =>
      step
        ? undefined
        : b
          ? `Array.from({ length: ${b} - ${a} }, (_, i) => ${a} + i)`
          : `[...Array(${a}).keys()]`,
  ],
  ['ifelse', (test, a, b) => `(${test} ? ${a} : ${b})`],
  ['mod fmod', (a, b) => `(${a} % ${b})`],
  ['square sqr', (x) => `(${x} ** 2)`],
  ['factorial', (n) => `gamma(${n} + 1)`],
  [
    'choose comb nchoosek',
    (n, k) =>
      `Math.round(Math.exp(logGamma(${n} + 1) - logGamma(${k} + 1) - logGamma(${n} - ${k} + 1)))`,
  ],
  ['pnorm normcdf norm.cdf', (x, mean, sd) => `normalCdf(${standardised(x, mean, sd)})`],
  [
    'dnorm normpdf norm.pdf',
    (x, mean, sd) =>
      sd
        ? `(normalPdf(${standardised(x, mean, sd)}) / ${sd})`
        : `normalPdf(${standardised(x, mean)})`,
  ],
  ['qnorm norminv norm.ppf', (p) => (p === '0.975' ? '1.96' : undefined)],
  ['runif', (n, a, b) => times(n, between(a, b))],
  ['rand random drand48 next nextdouble rng', (n) => times(n, 'rng()')],
  ['uniform unif', (a, b, n) => times(n, between(a, b))],
  ['randrange', (a, b) => (b ? `Math.floor(${between(a, b)})` : `Math.floor(${a} * rng())`)],
  ['randi', (n) => `Math.ceil(${n} * rng())`],
]);

const NORMAL = '(Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng()))';
const normalOf = (mean?: string, sd: string = '1'): string =>
  mean ? `(${mean} + ${sd} * ${NORMAL})` : NORMAL;

/** Samplers of other languages. Stand-ins let the rest of an answer be graded, where they are only a part of it. */
export const BORROWED = named([
  ['rnorm', (n, mean, sd) => times(n, normalOf(mean ?? (sd && '0'), sd))],
  ['randn standard_normal', (n) => times(n, NORMAL)],
  ['normal gauss normalvariate normrnd', (mean, sd, n) => times(n, normalOf(mean, sd))],
  ['rexp', (n, rate = '1') => times(n, `(-Math.log(rng()) / ${rate})`)],
  ['expovariate', (rate) => `(-Math.log(rng()) / ${rate})`],
  ['exponential exprnd', (mean = '1') => `(-Math.log(rng()) * ${mean})`],
  ['randint', (a, b) => b && `Math.floor(${between(a, `${b} + 1`)})`],
  [
    'rpois rbinom rgeom rgamma rbeta rcauchy rbern mvrnorm poisson binomial geometric choice choices shuffle permutation randperm multivariate_normal',
    () => undefined,
  ],
]);
