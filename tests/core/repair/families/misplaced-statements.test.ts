import { misplacedStatements } from '../../../../grader/core/repair/edits/families/misplaced-statements';
import { testEdits } from '../support';

testEdits(misplacedStatements, [
  [
    'let s = 0; const u = rng(); for (const x of xs) { s += x * u; } return s;',
    'let s = 0; for (const x of xs) { const u = rng(); s += x * u; } return s;',
  ],
]);
