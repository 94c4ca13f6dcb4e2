import { extras } from '../../../../grader/core/repair/edits/families/extras';
import { testEdits } from '../support';

testEdits(extras, [
  ['return Math.floor(a * rng()) + 1;', 'return Math.floor(a * rng());'],
  ['return Math.sqrt(a) * rng();', 'return a * rng();'],
]);
