import { testHabits } from '../support';

const SUM = 'let s = 0; for (let i = 0; i < b; i++) s += i * rng(); return s;';
const SUM_FROM_ONE = 'let s = 0; for (let i = 1; i <= b; i++) s += i * rng(); return s;';
const CHOICE = 'return rng() < 0.5 ? a : b;';

describe('comments and libraries', () =>
  testHabits([
    ["# l'inverse (de F\nreturn a; # `done", 'return a;', 'comment'],
    ['% MATLAB\nreturn a; % too', 'return a;', 'comment'],
    ['"""Draws\none value."""\nreturn a;', 'return a;', 'comment'],
    ['const m = b // 2\nreturn m + 1', 'return 3;', 'wholeDivision'],
    ['return (b // a) + b %/% 2 + b %% 3;', 'return 6;', 'wholeDivision wholeDivision spelling'],
    [
      'import math\nexport function sample(rng) { return math.sqrt(4); }',
      'return 2;',
      'library spelling',
    ],
    [
      'from math import log\nexport function sample(rng) { return log(1); }',
      'return 0;',
      'library spelling',
    ],
  ]));

describe('signs and keywords', () =>
  testHabits([
    [
      'if (a > 3 or b > 3 and not a > b) return 1; return 0;',
      'return 1;',
      'spelling spelling spelling',
    ],
    [
      'if (a > 3) { return 1 } elif (b ~= 5) { return 2 } else { return 3 }',
      'return 3;',
      'spelling spelling',
    ],
    ['let x <- a\nx <- x + b\nxs[0] <- x\nreturn(xs)', 'return [7, 9, 4];', 'arrow'],
    ['let x = a\nif (b > 1) x <- b\nreturn x', 'return b;', 'arrow'],
    [
      'return −a × b² ≤ 0 ? a .* b : 0;',
      'return 10;',
      'spelling spelling spelling spelling spelling',
    ],
    ['if (rng() < 0,5) return a; return b;', CHOICE, 'spelling'],
    [
      'repeat {\n  const u = rng()\n  if (u > 0.5) next\n  return u\n}',
      'for (;;) { const u = rng(); if (u <= 0.5) return u; }',
      'spelling spelling',
    ],
    ['let var = a * b; const new = var + 1; return new', 'return 11;', 'reserved reserved'],
    ['if (rng() < 0.5) return a else return b', CHOICE, 'spelling'],
    [
      'const g = function(x) x + a\nconst h = (x) -> x * b\nreturn h(g(1))',
      'return 15;',
      'spelling spelling',
    ],
    ['return (9 in xs ? 1 : 0) + (2 not in xs ? 2 : 0);', 'return 3;', 'spelling'],
    ['const v = 1:a\nreturn v', 'return [1, 2];', 'spelling'],
    ['def twice(x) { return 2 * x }\nreturn twice(a)', 'return 4;', 'spelling'],
    [
      'return 2a + 3 Math.PI + 2(b - 1) + (a)(b) + 1.5f;',
      'return 23.5 + 3 * Math.PI;',
      'product spelling',
    ],
  ]));

describe('declarations of C', () =>
  testHabits([
    [
      'double s = 0.0, t = 1;\nfor (int i = 0; i < b; i++) s += i * rng();\nreturn s;',
      SUM,
      'typeFirst',
    ],
    [
      'const double c = 2; int j = rng() * b; return c * j;',
      'return 2 * Math.floor(rng() * b);',
      'typeFirst',
    ],
    [
      'double twice(double x) { return 2 * x; }\ndouble v[2]; v[1] = twice(a); return v;',
      'return [0, 4];',
      'typeFirst',
    ],
    [
      'return (int)(rng() * b) + (double) a;',
      'return Math.floor(rng() * b) + a;',
      'spelling spelling',
    ],
  ]));

describe('loops and blocks', () =>
  testHabits([
    ['let s = 0; for (let i in range(b)) { s += i * rng() } return s', SUM, 'loop'],
    ['let s = 0; for (i in 1:b) { s += i * rng() } return s', SUM_FROM_ONE, 'loop'],
    ['let s = 0; for (const i of range(1, b + 1)) s += i * rng(); return s', SUM_FROM_ONE, 'loop'],
    ['let s = 0; for (let i = 0, i < b, i++) s += i * rng(); return s', SUM, 'loopCommas'],
    [
      'let s = 0\nfor i in range(b):\n    const u = rng()\n    s += i * u\nreturn s',
      SUM,
      'loop block',
    ],
    [
      'let s = 0;\nfor i = 1:b\n  const u = rng();\n  s += i * u;\nend\nreturn s;',
      SUM_FROM_ONE,
      'loop block',
    ],
    [
      'const v = []\nfor i in range(b, 2, -1) {\n v.push(i)\n}\nreturn v',
      'return [5, 4, 3];',
      'loop',
    ],
    [
      'let s = 0\nfor x in xs:\n  if x > 5:\n    s += x\n  else:\n    s -= x\nreturn s',
      'return 15;',
      'loop block condition',
    ],
    ['if rng() < 0.5 { return a } else { return b }', CHOICE, 'condition'],
    ['if rng() < 0.5: return a\nreturn b', CHOICE, 'condition block'],
    ['if (rng() < 0.5) && (a > 0) {\n return a\n}\nreturn b', CHOICE, 'condition'],
  ]));

describe('expressions of Python and R', () =>
  testHabits([
    ['return a if rng() < 0.5 else b', CHOICE, 'choice'],
    ['const x = if (rng() < 0.5) a else b\nreturn x', CHOICE, 'choice'],
    ['return [a * i for i in range(1, 4)]', 'return [2, 4, 6];', 'spelling'],
    ['return sum(x * x for x in xs if x < 10)', 'return 97;', 'spelling spelling'],
    ['const g = lambda x: x + a\nreturn g(b)', 'return 7;', 'spelling'],
    ['return xs[1:]', 'return [9, 4];', 'spelling'],
    ['let u, v = rng(), rng()\nreturn u - v', 'return rng() - rng();', 'severalAtOnce'],
  ]));

describe('brackets', () =>
  testHabits([
    ['const x = a * (b + Math.sqrt(4);\nreturn x;', 'return 14;', 'unclosed'],
    ['const x = Math.max(a, b\nreturn x', 'return 5;', 'unclosed'],
    ['if (rng() < Math.min(0.5, 1) {\n  return a;\n}\nreturn b;', CHOICE, 'unclosed'],
    ['return Math.sqrt(a * 2)) + [a, b)[0];', 'return 4;', 'unopened unclosed'],
    [
      '  let s = 0;\n  for (let i = 0; i < b; i++) {\n    s += i * rng();\n  return s;',
      SUM,
      'unclosedBlock',
    ],
    ['  if (rng() < 0.5) {\n    return a;\n  else {\n    return b;\n  }', CHOICE, 'unclosedBlock'],
    ['  return a;\n}', 'return a;', 'unopened'],
  ]));
