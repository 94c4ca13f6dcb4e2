import { listHabits } from '../../../../grader/core/repair/edits/families/list-habits';
import { testEdits } from '../support';

testEdits(listHabits, [
  ['return xs.sort()[0] * a;', 'return xs.sort((a, b) => a - b)[0] * a;'],
  ['return xs.reduce((s, x) => s + x * x) / a;', 'return xs.reduce((s, x) => s + x * x, 0) / a;'],
  ['const v = xs; v[0] = a * b; return v;', 'const v = [...xs]; v[0] = a * b; return v;'],
  ['return Array(a).fill(b * rng());', 'return Array.from(Array(a), () => b * rng());'],
  [
    'let s = 0; for (const x in xs) s += x; return s;',
    'let s = 0; for (const x of xs) s += x; return s;',
  ],
]);
