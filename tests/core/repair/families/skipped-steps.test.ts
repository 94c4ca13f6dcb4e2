import { skippedSteps } from '../../../../grader/core/repair/edits/families/skipped-steps';
import { testEdits } from '../support';

testEdits(skippedSteps, [
  [
    'if (a > 1) return rng(); return a + b * rng();',
    'if (a > 1) return a + b * rng(); return a + b * rng();',
  ],
]);
