import { overridesCsv } from '../../../grader/core/overrides/cells';
import { PendingEdits } from '../../../grader/core/overrides/pending-edits';
import { rowDigest, withoutReplaced } from '../../../grader/core/overrides/rows';
import {
  parseMark,
  typedOf,
  withComment,
  withStartingMark,
  withTyped,
} from '../../../grader/core/overrides/typed-decision';
import { isOutdated, stampFor } from '../../../grader/core/overrides/work-stamps';
import { editedSheet } from '../../../grader/node/classroom/overrides/edit-sheet';
import { overridesOf } from '../../../grader/node/classroom/overrides/overrides';
import { parseSheet } from '../../../grader/node/classroom/sheets/sheet';
import { lines } from '../../support/command';

const read = (text) => overridesOf(parseSheet(Buffer.from(text), 'o.csv'));
const row = (fields) => ({ student: 'ada', exercise: 'laplace', reason: '', ...fields });

test.each([
  ['7,5', { points: 7.5 }],
  ['−1', { adjust: -1 }],
  ['10 + 1', { points: 10, adjust: 1 }],
  ['ex', { excused: true }],
  ['11', undefined],
  ['1e1', undefined],
])('the mark %j out of 10 is %j', (text, mark) => expect(parseMark(text, 10)).toEqual(mark));

test.each([
  [[{ points: 10, adjust: 1 }], '10+1'],
  [[{ points: 7, adjust: 0 }], '7'],
  [[{ adjust: 8 }, { adjust: 9 }], '+17'],
])('a comment on %j leaves rows that `grade` takes', (rows, mark) => {
  const edited = withTyped(rows.map(row), { comment: '5' }).map(row);
  const back = read(overridesCsv(edited));
  expect(typedOf(back)).toEqual({ mark, comment: '5', file: '' });
  expect(back.filter(({ points = 0, adjust = 0 }) => Math.max(points, adjust) > 10)).toEqual([]);
});

test('reusable deductions add up from full marks, and a reusable mark replaces the mark', () => {
  const comment = (fields) => ({ reason: 'Why', reusable: true, ...fields });
  const deducted = withStartingMark(
    withComment(withComment([], comment({ adjust: -1 })), comment({ adjust: -2 })),
    5,
  );
  expect(deducted.map(({ points, adjust }) => points ?? adjust)).toEqual([5, -1, -2]);
  expect(
    withComment(deducted, comment({ points: 4 })).map(({ points, adjust }) => points ?? adjust),
  ).toEqual([-1, -2, 4]);
});

test('a row that goes back to an earlier decision replaces both', () => {
  const first = row({ points: 1 });
  const second = row({ points: 2, replaces: [rowDigest(first)] });
  const third = row({ points: 1, replaces: [rowDigest(second), rowDigest(first)] });
  expect(withoutReplaced([third, first, second])).toEqual([third]);
});

describe('a decision outlives other work', () => {
  const work = (whole, laplace) => ({ whole, answers: { laplace } });
  test.each([
    [
      'a mark, if another answer changes',
      'laplace',
      {},
      false,
      work('1', 'a'),
      work('2', 'a'),
      false,
    ],
    ['no mark, if its answer does', 'laplace', {}, false, work('1', 'a'), work('2', 'b'), true],
    [
      'no mark for a missing answer that arrives',
      'laplace',
      {},
      false,
      work(),
      work('2', 'b'),
      true,
    ],
    ['an excuse', 'laplace', { excused: true }, false, work('1', 'a'), work('2', 'b'), false],
    ['a total', 'total', {}, false, work('1', 'a'), work('2', 'b'), false],
    ['no total of an untitled homework', 'total', {}, true, work('1', 'a'), work('2', 'b'), true],
    ['nor that of someone absent from both', 'total', {}, true, work(), work(), true],
  ])('%s', (_, item, fields, isUntitled, before, after, expected) => {
    const stamp = stampFor(item, fields, before, isUntitled ? { classmate: '9' } : undefined);
    expect(isOutdated(row({ exercise: item, work: stamp }), before, new Set(['9']))).toBe(false);
    expect(isOutdated(row({ exercise: item, work: stamp }), after, new Set(['8']))).toBe(expected);
  });
});

test('an edited file keeps its other lines, its own columns, its separator and its line ends', () => {
  const text = lines(
    'Week 1',
    'Étudiant;Exercice;Note;Salle;Motif',
    '# seen on Monday; twice',
    'ada;laplace;7,5;B12;"Two',
    'lines"',
    '',
    'bo;laplace;3;;Good; but short',
    'cy;laplace;1;;',
  ).replaceAll('\n', '\r\n');
  const rows = read(text);
  const edited = editedSheet(Buffer.from(text), 'o.csv', rows, [
    { removed: [rows[0]], added: [row({ points: 8.5, marker: 'Ann' })] },
    { removed: [rows[2]], added: [] },
    { removed: [], added: [row({ student: 'di', adjust: 1 })] },
  ]);
  expect(edited.split('\r\n')).toEqual([
    '\uFEFFWeek 1',
    'Étudiant;Exercice;Note;Salle;Motif;adjust;marker',
    '# seen on Monday; twice',
    'ada;laplace;8,5;B12;;;Ann',
    '',
    'bo;laplace;3;;"Good; but short"',
    'di;laplace;;;;+1;',
    '',
  ]);
});

test('typing on over another tab’s decision makes one conflict, and changes nothing', () => {
  const shelf = { keys: () => [], set() {}, remove() {} };
  let clock = 0;
  const edits = new PendingEdits({
    shelf,
    isLive: true,
    newId: () => String(clock++),
    workAt() {},
  });
  edits.setFile([row({ studentId: 'ada', points: 3 })]);
  const place = { student: 'ada', item: 'laplace' };
  edits.add({ ...place, rows: [{ reason: 'O' }], replaces: [] });
  edits.add({ ...place, rows: [{ reason: 'OK' }], replaces: [rowDigest({ reason: 'O' })] });
  expect(edits.sorted()).toMatchObject({ waiting: [], conflicts: [{ rows: [{ reason: 'OK' }] }] });
  expect(edits.rowsAt(place)).toMatchObject([{ points: 3 }]);
});
