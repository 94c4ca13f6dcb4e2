import { operators } from '../../../../grader/core/repair/edits/families/operators';
import { testEdits } from '../support';

testEdits(operators, [
  ['return a + b / rng();', 'return a + b * rng();'],
  ['return Math.exp(f(a) - f(b));', 'return Math.exp(f(b) - f(a));'],
  ['return rng() < a ? 0 : 1;', 'return rng() < a ? 1 : 0;'],
]);
