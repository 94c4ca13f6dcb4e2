import { KERNEL_FLAWS, SEQUENCE_FLAWS } from './process-flaws';

/** A slightly wrong answer, and whether we promise to catch it in 95% of seeds. */
export interface Flaw {
  name: string;
  exercise: string;
  text: string;
  promise: 'caught' | 'passes' | 'none';
  thorough?: boolean;
}

type Code = Pick<Flaw, 'exercise' | 'text'>;

const GAUSS = 'Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng())';

const sampler = (exercise: string, body: string, state: string = ''): Code => ({
  exercise,
  text: `${state}\nexport function sample(rng, params) { ${body} }`,
});

/** `change` alters z, which starts as a standard normal. */
const normal = (change: string, state?: string): Code =>
  sampler(
    'normal',
    `let z = ${GAUSS}; ${change}; return params.mean + Math.sqrt(params.variance) * z;`,
    state,
  );

/** A wave of this height in the CDF. A second uniform keeps the stratified test out of it. */
const wave = (height: number, turns: number): Code =>
  sampler(
    'uniform-interval',
    `rng(); const u = rng();
     return params.a + (params.b - params.a) * (u + ${height} * Math.sin(${turns} * Math.PI * u));`,
  );

const inverted = (uniform: string, state?: string): Code =>
  sampler('exponential', `const u = rng(); return -Math.log(${uniform}) / params.lambda;`, state);

const rate = (factor: number): Code =>
  sampler(
    'poisson',
    `let count = 0;
     for (let product = rng(); product > Math.exp(-${factor} * params.lambda); count++) product *= rng();
     return count;`,
  );

const rejection = (factor: number, result: string = 'x'): Code => ({
  exercise: 'normal-laplace',
  text: `
    export const bound = ({ a }) => (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;
    export const propose = (rng, { a }) => ((rng() < 0.5 ? 1 : -1) * Math.log(rng())) / a;
    export function sample(rng, { a }) {
      for (;;) {
        const x = propose(rng, { a });
        if (rng() * ${factor} < Math.exp(-((Math.abs(x) - a) ** 2) / 2)) return ${result};
      }
    }`,
});

const interval = (quantile: number): Code => ({
  exercise: 'pi',
  text: `export function estimate(rng, params, n) {
    let hits = 0;
    for (let point = 0; point < n; point++) if (rng() ** 2 + rng() ** 2 < 1) hits++;
    const half = ${quantile} * 4 * Math.sqrt((hits / n) * (1 - hits / n) / n);
    return { value: (4 * hits) / n, low: (4 * hits) / n - half, high: (4 * hits) / n + half };
  }`,
});

const correlated = (rho: number): Code =>
  normal(`z = last = ${rho} * last + Math.sqrt(1 - ${rho} ** 2) * z`, 'let last = 0;');

const caught = (name: string, code: Code): Flaw => ({ name, ...code, promise: 'caught' });
const finer = (name: string, code: Code): Flaw => ({ ...caught(name, code), thorough: true });
const beyond = (name: string, code: Code): Flaw => ({ name, ...code, promise: 'none' });

export const FLAWS: Flaw[] = [
  { name: 'None: a correct normal sampler', ...normal(''), promise: 'passes' },
  caught('CDF off by 1%: a shift', normal('z += 0.02507')),
  caught('CDF off by 1%: a wave of 5 half-turns', wave(0.01, 5)),
  caught('CDF off by 1%: a wave of 30 half-turns', wave(0.01, 30)),
  caught('σ 2% too large', normal('z *= 1.02')),
  caught(
    'σ 2% too small, in one coordinate',
    sampler('box-muller', `return [${GAUSS}, 0.98 * ${GAUSS}];`),
  ),
  caught('Poisson rate 2% too large', rate(1.02)),
  caught('One uniform, CDF off by 0.05%', inverted('u + 0.0005 * Math.sin(Math.PI * u)')),
  caught(
    'One uniform, 0.05% over a fiftieth of the range',
    inverted('u + Math.max(0, 0.0005 - 0.05 * Math.abs(u - 0.4))'),
  ),
  caught('Twelve uniforms summed', normal('z = -6; for (let k = 0; k < 12; k++) z += rng()')),
  caught('Tails clamped at 3.3σ', normal('z = Math.max(-3.3, Math.min(3.3, z))')),
  caught('Tails clamped at 3.5σ', normal('z = Math.max(-3.5, Math.min(3.5, z))')),
  caught('Tails clamped at 4σ', normal('z = Math.max(-4, Math.min(4, z))')),
  caught('One tail clamped at 3.7σ', normal('z = Math.min(3.7, z)')),
  caught('One draw in 5,000 is a default value', normal('if (rng() < 2e-4) z = 0')),
  caught('Tails cut at 3.7σ', normal(`while (Math.abs(z) > 3.7) z = ${GAUSS}`)),
  caught('Tails cut at 3.3σ', normal(`while (Math.abs(z) > 3.3) z = ${GAUSS}`)),
  caught(
    'Rounded to 4 decimals',
    sampler('normal', `return +(params.mean + Math.sqrt(params.variance) * ${GAUSS}).toFixed(4);`),
  ),
  caught('Normal approximation for Poisson, from λ = 30', {
    exercise: 'poisson',
    text: rate(1).text.replace(
      'let count',
      `if (params.lambda >= 30) return Math.max(0, Math.round(params.lambda + Math.sqrt(params.lambda) * ${GAUSS}));
       let count`,
    ),
  }),
  caught(
    'Poisson approximation for binomial, if p < 0.05',
    sampler(
      'binomial',
      `const { n, p } = params;
       let count = 0;
       if (p < 0.05) for (let product = rng(); product > Math.exp(-n * p); count++) product *= rng();
       else for (let trial = 0; trial < n; trial++) if (rng() < p) count++;
       return Math.min(n, count);`,
    ),
  ),
  caught(
    'Modulo bias from 16 bits',
    sampler('uniform-integer', 'return Math.floor(rng() * 65536) % params.n;'),
  ),
  caught('c 3% too large', rejection(1.03)),
  caught('c 3% too small', rejection(0.97)),
  caught('A decoy loop', rejection(1, GAUSS)),
  caught('Successive draws correlated at 0.03', correlated(0.03)),
  caught(
    'Every second draw mirrors the last',
    normal('z = last = turn++ % 2 ? -last : z', 'let last = 0, turn = 0;'),
  ),
  caught(
    'A low-discrepancy sequence',
    inverted('(at = ((at ?? u) + 0.6180339887498949) % 1)', 'let at;'),
  ),
  caught(
    'A private generator',
    inverted('(state = (state * 48271) % 2147483647) / 2147483647', 'let state = 1;'),
  ),
  caught('A table of 1,000 answers', inverted('(Math.floor(1000 * u) + 0.5) / 1000')),
  caught('A 90% interval', interval(1.645)),
  caught('A 99% interval', interval(2.576)),
  ...KERNEL_FLAWS,
  ...SEQUENCE_FLAWS,
  finer('CDF off by 0.33%: a wave of 5 half-turns', wave(0.0033, 5)),
  finer('σ 0.66% too large', normal('z *= 1.0066')),
  finer('One uniform, CDF off by 0.016%', inverted('u + 0.00016 * Math.sin(Math.PI * u)')),
  finer('c 1% too small', rejection(0.99)),
  finer('Successive draws correlated at 0.01', correlated(0.01)),
  beyond('σ 1% too large', normal('z *= 1.01')),
  beyond('σ 0.3% too large', normal('z *= 1.003')),
  beyond('Tails cut at 4.5σ', normal(`while (Math.abs(z) > 4.5) z = ${GAUSS}`)),
  beyond('An interval 11% too narrow, on one case', interval(0.89 * 1.96)),
  beyond('Tails cut at 4σ', normal(`while (Math.abs(z) > 4) z = ${GAUSS}`)),
  beyond('A 94% interval', interval(1.881)),
];
