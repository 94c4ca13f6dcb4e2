import { testHabits } from '../support';

const LINE = 'return a + b * rng();';
const CHOICE = 'return rng() < 0.5 ? a : b;';

describe('names', () =>
  testHabits([
    [
      'return -log(rng()) / sqrt(pi) + ln(a);',
      'return -Math.log(rng()) / Math.sqrt(Math.PI) + Math.LN2;',
      'spelling spelling spelling spelling',
    ],
    [
      'return np.exp(a) + Math.pi + math.floor(2.5) + Math.Abs(-1);',
      'return Math.exp(2) + Math.PI + 3;',
      'spelling spelling spelling spelling',
    ],
    ['while (True) { return a + b * runif(1); }', LINE, 'spelling spelling'],
    ['return random.uniform(a, a + b);', LINE, 'spelling'],
    ['return a + b * rng.random();', LINE, 'spelling'],
    ['const u = rng; return a + b * u;', LINE, 'notCalled'],
    [
      'return len(xs) + sum(xs) + max(xs) + mean(xs);',
      'return 36 + 23 / 3;',
      'spelling spelling spelling spelling spelling',
    ],
    // The squares of 10, 9 and 4 about their mean add up to 62/3.
    ['return var(xs) + sd(xs);', 'return 31 / 3 + Math.sqrt(31 / 3);', 'spelling spelling'],
    ['let v = c(); v = c(v, a); return c(v, rep(0, 2));', 'return [2, 0, 0];', 'spelling spelling'],
    [
      'return gamma(b) + factorial(3) + pnorm(0);',
      'return 30.5;',
      'notImported notImported spelling spelling',
    ],
    ['const total = a; const U = rng(); return totl + b * u;', LINE, 'misspelt misspelt'],
  ]));

describe('declarations', () =>
  testHabits([
    ['u = rng(); sum = a; sum += b * u; return sum;', LINE, 'undeclared'],
    [
      'let s = 0; for (i = 0; i < 3; i++) s += i; for (i = 0; i < 2; i++) s++; return s;',
      'return 5;',
      'undeclared',
    ],
    ['if (rng() < 0.5) { x = a } else { x = b } return x', CHOICE, 'undeclared'],
    ['if (rng() < 0.5) { let x = a } else { let x = b } return x', CHOICE, 'outOfBlock'],
    [
      'do { const u = rng(); } while (u > 0.5); return u;',
      'let u; do u = rng(); while (u > 0.5); return u;',
      'outOfBlock',
    ],
    ['const s = a; for (const i = 0; i < 2; i++) s += b; return s;', 'return 12;', 'constant'],
    [
      'let x = a; let x = x + b; let a = 1; return x + a;',
      'return 8;',
      'declaredAgain declaredAgain',
    ],
    ['let s = 0; for (const x of xs) { let s = s + x; } return s;', 'return 23;', 'declaredAgain'],
  ]));

describe('exports and parameters', () =>
  testHabits([
    [`function sample(rng, { a, b }) { ${LINE} }`, LINE, 'export'],
    [`// function sample\nexport function simulate(rng, { a, b }) { ${LINE} }`, LINE, 'exportName'],
    [`export function sample(rng, a: number, b: number) { ${LINE} }`, LINE, 'signature'],
    [`export function sample({ a, b }, rng) { ${LINE} }`, LINE, 'signature'],
    [`export function sample(a, b) { ${LINE} }`, LINE, 'signature'],
    [`export function sample(rng, params) { ${LINE} }`, LINE, 'spelling spelling'],
    [`export function sample(rng) { ${LINE} }`, LINE, 'notTaken'],
    [
      'export function sample(rng, params) { return params$a + params.B * rng(); }',
      LINE,
      'spelling parameterName',
    ],
    [
      'const g = () => b * rng();\nexport function sample(rng, { a, b }) { return a + g(); }',
      LINE,
      'notPassed notPassed',
    ],
    [
      'const g = (rng, b) => b * rng();\nexport function sample(rng, { a, b }) { return a + g(b); }',
      LINE,
      'call',
    ],
  ]));

describe('a proposal and its sampler', () => {
  const right =
    'export const propose = (rng, { a }) => a * rng();\nexport const sample = (rng, p) => propose(rng, p);';
  testHabits(
    [
      [
        'export function propose(rng, a) { return a * rng() }\nexport function sample(rng, a) { return propose(rng, a) }',
        right,
        'signature signature',
      ],
      [
        'export function propose(rng, { a }) { return a * rng() }\nexport function sample(rng, { a }) { return propose(rng) }',
        right,
        'call',
      ],
      [
        'export function propose(rng, { a }) { return a * rng() }\nexport function sample(rng, { a }) { return propose(rng, a) }',
        right,
        'call',
      ],
    ],
    { exports: ['propose', 'sample'], mainExports: ['propose', 'sample'] },
  );
});

describe('operators and layout', () =>
  testHabits([
    ['return Math.exp(-a^2 / 2) + b^2;', 'return Math.exp(-2) + 25;', 'power negatedPower'],
    ['return 0 <= b <= a <= 9 ? 1 : 0;', 'return 0;', 'chain'],
    ['if (a = 3) return 1; if (b => 6) return 2; return 3;', 'return 3;', 'equality spelling'],
    ['let s = a; s =+ b; return s;', 'return 7;', 'spelling'],
    ['return rng() < 0.5;', 'return rng() < 0.5 ? 1 : 0;', 'truthValue'],
    ['return b! + Math.floor[2.5];', 'return 122;', 'spelling spelling notImported'],
    ["throw new Error('TODO');\nreturn a;", 'return a;', 'leftOver'],
    ['const hit = (rng() < 0.5)\nreturn(hit)', 'return rng() < 0.5 ? 1 : 0;', 'truthValue'],
    ['let x = BigInt(7); x = (a * x + 3) % b; return x / b;', 'return 0.4;', 'bigInt'],
    ['return (a, b)', 'return [2, 5];', 'tuple'],
    ['xs[0], xs[1] = xs[1], xs[0]\nreturn xs', 'return [9, 10, 4];', 'severalAtOnce'],
    ['let x, y = xs.slice(1); return x - y;', 'return 5;', 'severalAtOnce'],
    ['const m = [xs, [a, b]]; return m[1, 0];', 'return 2;', 'spelling'],
    [
      'const j = Math.floor(1.5)\n[xs[0], xs[j]] = [xs[j], xs[0]]\nreturn xs',
      'return [9, 10, 4];',
      'semicolon',
    ],
    ['let s = 0;\nfor (const x of xs)\n  s += x;\n  s += 1;\nreturn s;', 'return 26;', 'block'],
    ['let k = 0;\nwhile (k < b); {\n  k++;\n}\nreturn k;', 'return 5;', 'emptyBody'],
    ['return\n  a + b * rng();', LINE, 'returnAlone'],
    ['if (rng() < 0.5) { a } else { b }', CHOICE, 'noReturn'],
    ['const x = a + b * rng()', LINE, 'noReturn'],
  ]));

describe('lists', () =>
  testHabits([
    [
      'const v = []; v.append(a); v.append(xs.length()); return v;',
      'return [2, 3];',
      'spelling spelling',
    ],
    ['return xs[-1] + xs(0) + Math.min(xs);', 'return 18;', 'spelling spelling spelling'],
    ['let v = [0] * a; v += [b]; return v;', 'return [0, 0, 5];', 'spelling spelling'],

    [
      'return xs / sqrt(sum(xs^2));',
      'return xs.map((x) => x / Math.sqrt(197));',
      'elementwise power spelling spelling',
    ],
  ]));

describe('estimates', () => {
  const estimate = (body) => `export function estimate(rng, { a, b }, n) { ${body} }`;
  const right = estimate('return { value: n, low: a, high: b };');
  testHabits(
    [
      [estimate('return { value = n, low = a, high = b }'), right, 'field'],
      [estimate('return list(value = n, low = a, high = b)'), right, 'spelling'],
      [estimate('return n, a, b'), right, 'tuple estimate'],
      [estimate('return { estimate: n, lower: a, upper: b }'), right, 'estimate'],
      [
        'export function estimate(rng, a, b, n) { return { value: n, low: a, high: b } }',
        right,
        'signature',
      ],
    ],
    { exports: ['estimate'], mainExports: ['estimate'], fields: { interval: ['low', 'high'] } },
  );
});
