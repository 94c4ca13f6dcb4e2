import { missingExpressions } from '../../../../grader/core/repair/edits/families/missing-expressions';
import { testEdits } from '../support';

testEdits(missingExpressions, [
  [
    'const x = a * rng(); const y = Math.exp(-x); return y;',
    'const x = a * rng(); const y = x > b ? Math.exp(-x) : 0; return y;',
  ],
  [
    'const g = Math.max(Math.exp(a * rng()) - b, 0); return g + 1;',
    'const g = Math.exp(-a * b) * Math.max(Math.exp(a * rng()) - b, 0); return g + 1;',
  ],
  [
    'const y = b * rng(); const r = f(y) / f(b); return rng() < r ? y : b;',
    'const y = b * rng(); const r = f(y) / f(b) * y / b; return rng() < r ? y : b;',
  ],
]);
