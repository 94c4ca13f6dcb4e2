import { variableHabits } from '../../../../grader/core/repair/edits/families/variable-habits';
import { testEdits } from '../support';

testEdits(variableHabits, [
  [
    'let s; for (const x of xs) s = s + x; return s;',
    'let s = 0; for (const x of xs) s = s + x; return s;',
  ],
  [
    'let x = 0; if (a > b) { let x = a; } else { let x = b; } return x;',
    'let x = 0; if (a > b) { x = a; } else { x = b; } return x;',
  ],
  ['let k = a * b; k + 1; return k;', 'let k = a * b; k += 1; return k;'],
]);
