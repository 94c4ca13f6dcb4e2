import { controlFlow } from '../../../../grader/core/repair/edits/families/control-flow';
import { testEdits } from '../support';

testEdits(controlFlow, [
  ['let k = 0; if (rng() > a) k++; return k;', 'let k = 0; while (rng() > a) k++; return k;'],
  ['let y = a * rng(); while (y < 0) y = rng(); return y;', 'let y = a * rng(); return y;'],
  [
    'let t = 0; while (t < a) { t += rng(); xs.push(t); } return xs;',
    'let t = 0; while (t < a) { t += rng(); if (t < a) xs.push(t); } return xs;',
  ],
]);
