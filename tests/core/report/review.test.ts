import { adjustMarks } from '../../../grader/core/overrides/adjust-marks';
import { reviewDataOf } from '../../../grader/core/report/review/review-page';
import { ReviewedClass } from '../../../grader/core/report/review/reviewed-class';
import { createWording } from '../../../grader/node/host/wording';
import { createReporter } from '../../../grader/node/output/create-reporter';
import { exerciseResult, run, studentResult } from './made-up';

const say = createWording('en');
const reporter = createReporter({ say, exercises: [] });
const one = { ...run, notes: [], exercises: run.exercises.slice(0, 1) };
const answer = (status, more) => [exerciseResult('exponential', status, more)];

test('one group is one fault', () => {
  const faults = [
    ['threw', 'Your code threw ReferenceError: u is not defined (case: λ = 1)'],
    ['threw', 'Your code threw ReferenceError: log is not defined (case: λ = 1)'],
    ['threw', 'Your code threw ReferenceError: u is not defined (hidden case 2)'],
    ['scale', 'Your draws average 0.25, a factor λ too large.'],
    ['scale', 'Your draws average 2.51×10⁻⁶, a factor λ too large.'],
    ['scale', 'Your draws average 0.25, a factor σ too large.'],
  ];
  const students = faults.map(([id, message], at) =>
    studentResult(`s${at}`, answer('error', { diagnosis: [{ id, message }] })),
  );
  const { groups } = reviewDataOf({ ...one, students }, say);
  expect(groups.map(({ entries }) => entries.map(({ student }) => student).join())).toEqual([
    's0,s2',
    's3,s4',
    's1',
    's5',
  ]);
});

test('the page gives a member the mark that is in force', () => {
  const team = studentResult('red', answer('fail'), { members: [{ id: 'cy', name: 'Cy' }] });
  const reviewed = new ReviewedClass(reviewDataOf({ ...one, students: [team] }, say));
  const rows = { red: [{ points: 2.5, reason: '' }], cy: [{ adjust: 1, reason: '' }] };
  const rowsAt = ({ student, item }) => (item === 'exponential' && rows[student]) || [];
  expect(['red', 'cy'].map((id) => reviewed.marksOf(id, rowsAt).score)).toEqual([2.5, 3.5]);
});

test.each([
  [undefined, ['Ann', 'Ann', 'Cal', 'Bob', 'Bob']],
  ['exercise', ['Ann', 'Ann', 'Ann', 'Ann', 'Ann']],
])('split by %s, an exercise goes to %j', (splitBy, expected) => {
  const students = [...'abcde'].map((id) =>
    studentResult(id, answer('fail'), id === 'c' ? { marker: 'Cal' } : {}),
  );
  const reviewed = new ReviewedClass(
    reviewDataOf({ ...one, students, markers: ['Ann', 'Bob'], splitBy }, say),
  );
  expect(students.map(({ id }) => reviewed.markerAt({ student: id, item: 'exponential' }))).toEqual(
    expected,
  );
});

describe('after an override', () => {
  const late = {
    penalty: 0,
    days: 2,
    sharePerDay: 0.5,
    due: '2027-02-01T23:59:00+00:00',
    handedInAt: '2027-02-03T09:00:00+00:00',
  };
  const slipped = answer('fail', { credit: { rule: 'slip', message: 'So it earns 65%.' } });
  const marked = (rows, more = { late }, exercises = slipped) =>
    adjustMarks(studentResult('ada', exercises, more), {
      overrides: rows.map((row) => ({ reason: '', ...row })),
      latePenalty: 0,
    });
  const pageOf = (student) => reporter.studentPage({ run: one, student, files: [], pictures: {} });

  test.each([
    ['Points taken off', { excused: true }],
    ['Points taken off', { points: 3 }],
    ['earns 65%', { exercise: 'exponential', excused: true }],
    ['earns 65%', { exercise: 'exponential', points: 4 }],
    ['No work was received', { points: 4 }, { submitted: false }, answer('missing')],
  ])('a student no longer reads %j under %j', (text, row, ...rest) => {
    expect(pageOf(marked([], ...rest))).toContain(text);
    expect(pageOf(marked([row], ...rest))).not.toContain(text);
  });

  test('a fixed total has no penalty', () => expect(marked([{ points: 3 }]).late.penalty).toBe(0));

  test.each([
    [[], '2 days late, −1<'],
    [[{ exercise: 'late', excused: true, isWaiver: true }], '2 days late, waived<'],
  ])('the class page gives the days and the penalty under %j', (rows, text) => {
    expect(reporter.classPage({ ...one, students: [marked(rows)] }, [])).toContain(text);
  });
});
