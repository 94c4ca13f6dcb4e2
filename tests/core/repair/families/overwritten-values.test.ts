import { overwrittenValues } from '../../../../grader/core/repair/edits/families/overwritten-values';
import { testEdits } from '../support';

testEdits(overwrittenValues, [
  [
    'let x = a / 2, y = b; x = y; y = x; return x - y;',
    'let x = a / 2, y = b; [x, y] = [y, x]; return x - y;',
  ],
]);
