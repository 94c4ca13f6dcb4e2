import { missingOperations } from '../../../../grader/core/repair/edits/families/missing-operations';
import { testEdits } from '../support';

testEdits(missingOperations, [
  ['return a * b + rng();', 'return a * b + Math.sqrt(rng());'],
  ['return a / b * rng();', 'return a / (1 - b) * rng();'],
  ['return Math.sqrt(-Math.log(rng()));', 'return Math.sqrt(-2 * Math.log(rng()));'],
]);
