import { gradeClass, withAssignment } from '../../support/class';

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
  alias: {
    'beta-rejection.ts': withRest(`const draw = ${PROPOSE};\nexport const propose = draw;`, 'draw'),
  },
  'typed-alias-of-a-declaration': {
    'beta-rejection.ts': withRest(
      'export const propose: (rng: any) => number = draw;\nfunction draw(rng) { return rng(); }',
      'draw',
    ),
  },
  'static-method-called-on-its-class': {
    'beta-rejection.ts': withRest(
      'class Beta { static size = 1\n static draw(rng) { return rng(); } }\nexport const propose = Beta.draw;',
      'Beta.draw',
    ),
  },
  'method-of-an-instance': {
    'beta-rejection.ts': withRest(
      'const beta = new (class { draw(rng) { return rng(); } })();\nexport const { draw: propose } = beta;',
      'beta.draw',
    ),
  },
  'method-of-an-object': {
    'beta-rejection.ts': withRest(
      "import { tools } from './tools';\nexport const propose = tools.draw;",
      'tools.draw',
    ),
    'tools.ts': 'export const tools = { draw(rng) { return rng(); } };',
  },
  factory: {
    'beta-rejection.ts': `import { logGamma } from 'montegrade/math';
      function make() { function propose(rng) { return rng(); }${REST.replace('CALL', 'propose')}
        return { propose, sample, bound }; }
      export const { propose, sample, bound } = make();`,
  },
  'factory-exported-whole': {
    'beta-rejection.ts': `import { logGamma } from 'montegrade/math';
      export default (function () { const propose = ${PROPOSE};${REST.replace('CALL', 'propose')}
        return { propose, sample, bound }; })();`,
  },
  'commonjs-renamed': {
    'beta-rejection.js': `const { logGamma } = require('montegrade/math');
      function draw(rng) { return rng(); }${REST.replace('CALL', 'draw')}
      exports.propose = draw; exports.sample = sample; exports.bound = bound;`,
  },
  cast: {
    'beta-rejection.ts': withRest(
      `const draw = ${PROPOSE};\nexport const propose = (draw as (rng: any) => number);`,
      'draw',
    ),
  },
  ...Object.fromEntries(
    Object.entries({ function: ' function (rng) { return rng(); }', arrow: PROPOSE }).map(
      ([kind, text]) => [
        `nameless-default-${kind}`,
        {
          'beta-rejection.ts': withRest(
            "import draw from './draw';\nexport { draw as propose };",
            'draw',
          ),
          'draw.ts': `export default${text}`,
        },
      ],
    ),
  ),
  'typed-factory': {
    'beta-rejection.ts': `import { logGamma } from 'montegrade/math';
      type Draw = (rng: any, p: any) => number;
      function make(): Record<string, Draw> { const propose: Draw = ${PROPOSE};${REST.replace('CALL', 'propose')}
        return { propose, sample, bound }; }
      const made = make();\nexport const propose = made.propose, sample = made.sample, bound = made.bound;`,
  },
  'one-wrapper-for-all': {
    'beta-rejection.ts': `import { logGamma } from 'montegrade/math';
      const logged = (inner) => (...given) => inner(...given);
      export const propose = logged(${PROPOSE});${REST.replace('CALL', 'propose')}
      const loggedSample = logged(sample);\nexport { loggedSample as sample, bound };`,
  },
  ...Object.fromEntries(
    [
      ['exported-object', 'export default { P, S, bound };'],
      ['commonjs-object', 'module.exports = { P, S, bound };'],
      ['exported-class', 'export default class { static P static S static bound = bound }'],
      ['exported-instance', 'export default new (class { P S bound = bound })();'],
    ].map(([name, shape]) => {
      const text = shape
        .replace('P', 'propose(rng) { return rng(); }')
        .replace('S', 'sample(rng, p) { self = this; return sample(rng, p); }');
      const head = "const { logGamma } = require('montegrade/math');\nlet self;";
      return [name, { 'beta-rejection.js': head + REST.replace('CALL', 'self.propose') + text }];
    }),
  ),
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

const CACHES = {
  'built-once': 'rate ??= p.lambda;',
  'built-again': 'if (p !== last) [last, rate] = [p, p.lambda];',
};

let graded;

beforeAll(() => {
  const files = [
    ...Object.entries(WAYS).flatMap(([name, own]) =>
      Object.entries(own).map(([path, text]) => [`${name}/${path}`, text]),
    ),
    ...Object.entries(INVERSIONS).map(([name, text]) => [`${name}/exponential.ts`, text]),
    ...Object.entries(CACHES).map(([name, keep]) => [
      `${name}/exponential.ts`,
      `let last: any, rate: any;
      export function sample(rng: any, p: any) { ${keep} return -Math.log(rng()) / rate; }`,
    ]),
  ];
  graded = gradeClass(Object.fromEntries(files));
}, 300_000);

test.each(Object.keys(WAYS))('propose declared as %s earns full marks', (name) => {
  expect(graded.resultOf(name, 'beta-rejection')).toMatchObject({ status: 'pass', diagnosis: [] });
});

test.each(Object.keys(INVERSIONS))('an inversion with %s earns full marks', (name) => {
  expect(graded.resultOf(name, 'exponential')).toMatchObject({ status: 'pass', diagnosis: [] });
});

test('a cache that outlives its parameters loses the law', () => {
  const resultOf = (name) => graded.resultOf(name, 'exponential');
  expect(resultOf('built-once')).toMatchObject({
    status: 'fail',
    diagnosis: [{ id: 'stale-state' }, { id: 'slip' }],
    notes: [{ id: 'stale-state' }],
  });
  expect(resultOf('built-again')).toMatchObject({ status: 'pass', notes: [] });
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
