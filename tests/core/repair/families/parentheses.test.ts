import { parentheses } from '../../../../grader/core/repair/edits/families/parentheses';
import { testEdits } from '../support';

testEdits(parentheses, [
  ['return a + b - a * rng();', 'return a + (b - a) * rng();'],
  ['return Math.sqrt(a * rng()) / b;', 'return Math.sqrt(a * rng() / b);'],
  ['return Math.tan(a * b * rng());', 'return a * Math.tan(b * rng());'],
  ['return (a * a) % b + 1;', 'return (a * a + 1) % b;'],
]);
