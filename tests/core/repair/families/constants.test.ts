import { constants } from '../../../../grader/core/repair/edits/families/constants';
import { testEdits } from '../support';

testEdits(constants, [
  ['return [a - 1.6 * b, a + 1.6 * b];', 'return [a - 1.96 * b, a + 1.96 * b];'],
  ['return Math.tan(3.14 * rng());', 'return Math.tan(Math.PI * rng());'],
]);
