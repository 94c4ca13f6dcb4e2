import { gradeClass, withAssignment } from '../support/class';

const PROPOSE = '(rng) => rng()';
const REST = `
  const density = (x, { alpha, beta }) =>
    Math.exp(logGamma(alpha + beta) - logGamma(alpha) - logGamma(beta)) * x ** (alpha - 1) * (1 - x) ** (beta - 1);
  const bound = (p) => density((p.alpha - 1) / (p.alpha + p.beta - 2), p);
  function sample(rng, p) {
    const mode = (p.alpha - 1) / (p.alpha + p.beta - 2);
    const x = CALL(rng, p);
    return rng() < (x / mode) ** (p.alpha - 1) * ((1 - x) / (1 - mode)) ** (p.beta - 1) ? x : sample(rng, p);
  }`;
const withRest = (head, call = 'propose') =>
  `${head}\nimport { logGamma } from 'montegrade/math';${REST.replace('CALL', call)}\nexport { bound, sample };`;

// However `propose` is declared, the grader must count the calls to it.
const WAYS = {
  arrow: { 'beta-rejection.ts': withRest(`export const propose = ${PROPOSE};`) },
  renamed: {
    'beta-rejection.ts': withRest(
      'function draw(rng) { return rng(); }\nexport { draw as propose };',
      'draw',
    ),
  },
  overloaded: {
    'beta-rejection.ts': withRest(
      'export function propose(rng: () => number): number;\nexport function propose(rng) { return rng(); }',
    ),
  },
  destructured: {
    'beta-rejection.ts': withRest(`export const { propose } = { propose: ${PROPOSE} };`),
  },
  'assigned-later': { 'beta-rejection.ts': withRest(`export let propose;\npropose = ${PROPOSE};`) },
  imported: {
    'beta-rejection.ts': withRest(
      "import { candidate } from './lib/tools.js';\nexport { candidate as propose };",
      'candidate',
    ),
    'lib/Tools.ts': 'export function candidate(rng) { return rng(); }',
  },
  'static-method': {
    'beta-rejection.ts': withRest(
      'class Beta { static propose(rng) { return rng(); } }\nexport const propose = Beta.propose;',
    ),
  },
  'calls-itself': {
    'beta-rejection.ts': withRest(
      'export function propose(rng, p) { return p ? propose(rng) : rng(); }',
    ),
  },
  commonjs: {
    'beta-rejection.js': `const { logGamma } = require('montegrade/math');
      function propose(rng) { return rng(); }${REST.replace('CALL', 'propose')}
      module.exports = { propose, sample, bound };`,
  },
  'default-export': {
    'beta-rejection.ts': `import * as math from 'montegrade/math';\nconst { logGamma } = math;
      const propose = ${PROPOSE};${REST.replace('CALL', 'propose')}\nexport default { propose, sample, bound };`,
  },
};

const INVERSIONS = {
  // Both are correct, and both would upset a stratified test that took a sampler to be monotone.
  'many-pieces': 'export const sample = (rng, p) => -Math.log((rng() * 1000003) % 1) / p.lambda;',
  'keeps-state':
    'let sum = 0; export const sample = (rng, p) => -Math.log((sum = (sum + rng()) % 1)) / p.lambda;',
  'single-precision': 'export const sample = (rng, p) => Math.fround(-Math.log(rng()) / p.lambda);',
  'a-trial-run-left-in': `export const sample = (rng, p) => -Math.log(rng()) / p.lambda;
    const module = { total: 0 };
    for (let run = 0; run < 1.1e6; run++) module.total += Math.random();`,
  'missing-types':
    "import type { Rng } from '../types';\nexport const sample = (rng: Rng, p: any) => -Math.log(rng()) / p.lambda;",
};

let graded;

beforeAll(() => {
  const files = [
    ...Object.entries(WAYS).flatMap(([name, own]) =>
      Object.entries(own).map(([path, text]) => [`${name}/${path}`, text]),
    ),
    ...Object.entries(INVERSIONS).map(([name, text]) => [`${name}/exponential.ts`, text]),
  ];
  graded = gradeClass(Object.fromEntries(files));
}, 300_000);

test.each(Object.keys(WAYS))('propose declared as %s earns full marks', (name) => {
  expect(graded.resultOf(name, 'beta-rejection')).toMatchObject({ status: 'pass', diagnosis: [] });
});

test.each(Object.keys(INVERSIONS))('an inversion with %s earns full marks', (name) => {
  expect(graded.resultOf(name, 'exponential')).toMatchObject({ status: 'pass', diagnosis: [] });
});

test('an unfinished bound costs the formulas alone, and a type error costs all if so assigned', () => {
  const unfinished = WAYS.arrow['beta-rejection.ts'].replace(
    'const bound = (p) =>',
    "const bound = () => { throw new Error('TODO'); }, other = (p) =>",
  );
  const files = {
    'a/beta-rejection.js': unfinished,
    'b/beta-rejection.ts': `${WAYS.arrow['beta-rejection.ts']}\nconst n: number = '';`,
  };
  const { resultOf } = gradeClass(
    files,
    withAssignment({ typeErrors: 'fail', exercises: [{ id: 'beta-rejection', points: 6 }] }),
  );
  expect(resultOf('a', 'beta-rejection')).toMatchObject({ status: 'error', score: 5 });
  expect(resultOf('b', 'beta-rejection')).toMatchObject({
    status: 'error',
    score: 0,
    diagnosis: [{ id: 'type-error' }],
  });
});
