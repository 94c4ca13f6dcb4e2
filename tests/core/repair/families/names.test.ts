import { names } from '../../../../grader/core/repair/edits/families/names';
import { testEdits } from '../support';

testEdits(names, [
  ['return Math.log10(rng()) / -a;', 'return Math.log(rng()) / -a;'],
  ['return Math.max(0, rng() + a - b);', 'return Math.max(0, rng() + b - a);'],
  ['return b + (b - a) * rng();', 'return a + (b - a) * rng();'],
]);
