import { forgottenStatements } from '../../../../grader/core/repair/edits/families/forgotten-statements';
import { testEdits } from '../support';

testEdits(forgottenStatements, [
  [
    'let u = rng(), v = rng(); if (u + v > 1) { u = 1 - u; } return [u, v];',
    'let u = rng(), v = rng(); if (u + v > 1) { u = 1 - u; v = 1 - v; } return [u, v];',
  ],
  [
    'let y = f(a); while (y > b) { f(a); } return y;',
    'let y = f(a); while (y > b) { y = f(a); } return y;',
  ],
  [
    'let x = a; for (let k = 0; k < b; k++) { const y = x * rng(); xs.push(y); } return xs;',
    'let x = a; for (let k = 0; k < b; k++) { const y = x * rng(); xs.push(y); x = y; } return xs;',
  ],
  [
    'let u = rng(), k = 0; while (u > a) { k++; } return k;',
    'let u = rng(), k = 0; while (u > a) { k++; u = rng(); } return k;',
  ],
]);
