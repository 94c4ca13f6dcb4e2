import { missingTerms } from '../../../../grader/core/repair/edits/families/missing-terms';
import { testEdits } from '../support';

testEdits(missingTerms, [
  ['return Math.tan(Math.PI * rng());', 'return Math.tan(Math.PI * rng()) * a;'],
  ['return Math.sqrt(b) * rng();', 'return Math.sqrt(b) * rng() + a;'],
]);
