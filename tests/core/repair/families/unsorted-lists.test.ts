import { unsortedLists } from '../../../../grader/core/repair/edits/families/unsorted-lists';
import { testEdits } from '../support';

testEdits(unsortedLists, [
  [
    'const v = xs.slice(); return v[0] * a;',
    'const v = xs.slice().sort((a, b) => a - b); return v[0] * a;',
  ],
  ['return xs.sort((x, y) => y - x)[0];', 'return xs.sort((a, b) => a - b)[0];'],
]);
