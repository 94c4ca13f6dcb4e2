import { indicesFromOne } from '../../../../grader/core/repair/edits/families/indices-from-one';
import { testEdits } from '../support';

testEdits(indicesFromOne, [
  [
    'let s = xs[1]; for (let i = 2; i <= a; i++) s += xs[i]; return s;',
    'let s = xs[0]; for (let i = 2; i <= a; i++) s += xs[i - 1]; return s;',
  ],
  ['return xs[xs.length] * a;', 'return xs[xs.length - 1] * a;'],
]);
