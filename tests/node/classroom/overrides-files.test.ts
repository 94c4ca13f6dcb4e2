// Expected marks are worked out by hand. Each student has 2 + 0 of 3 points, and is late.
import { join } from 'node:path';
import { adjustMarks } from '../../../grader/core/overrides/adjust-marks';
import { sumLines } from '../../../grader/core/report/decisions';
import { gradesCsv } from '../../../grader/node/classroom/gradebook/grades-csv';
import {
  checkOverrides,
  overrideEntries,
  withExactIds,
} from '../../../grader/node/classroom/overrides/check-overrides';
import { nameStudents } from '../../../grader/node/classroom/overrides/name-students';
import { overrideNotes } from '../../../grader/node/classroom/overrides/override-notes';
import { byHomework } from '../../../grader/node/classroom/overrides/overrides';
import { readOverrides } from '../../../grader/node/classroom/overrides/read-overrides';
import { namesOf } from '../../../grader/node/classroom/roster/find-student';
import { folderWith, lines } from '../../support/command';
import { errorOf, exercises, resultsOf, say, student } from './sheets';

const students = ['eve', '# 7'].map((id) => student(id, id, [2, 0], { late: { penalty: 0 } }));
const gradedIds = exercises.map(({ id }) => id);
const knownIds = [...gradedIds, 'poisson'];
const header = 'student,exercise,points,adjust,reason';
const sheet = (...rows) => lines(header, ...rows);

/** Applies a.csv, b.csv… as `grade` does, with a late penalty of a half. */
function apply(...contents) {
  const files = Object.fromEntries(contents.map((content, at) => [`${'abc'[at]}.csv`, content]));
  const folder = folderWith(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const written = readOverrides(paths, { say }, namesOf(students));
  const { own, others } = byHomework(written.rows, ['Week 2', 'Semaine 2']);
  const { rows } = nameStudents(own, students);
  const applied = checkOverrides(rows, students, exercises, { knownIds });
  const use = { rows: withExactIds(rows, knownIds), others, applied, students, gradedIds };
  const marked = students.map((one) =>
    adjustMarks(one, { overrides: applied.get(one.id) ?? [], latePenalty: 0.5 }),
  );
  return {
    marked,
    scores: marked.map(({ score }) => score),
    notes: overrideNotes(use, say),
    entries: overrideEntries(rows, knownIds),
  };
}

const noteWith = (id, words) => ({ id, message: expect.stringContaining(words) });

describe('several files', () => {
  test('all count', () => {
    expect(apply(sheet('eve,laplace,1,,'), sheet('eve,normal-laplace,0.5,,'))).toMatchObject({
      scores: [0.75, 1],
      notes: [],
    });
  });

  test.each([
    ['eve,laplace,1,,', 'eve,laplace,EX,,'],
    ['eve,total,,1,Neat', 'eve,total,,2,Neat'],
  ])('%s and %s stop the run, which names both files', (first, second) => {
    expect(errorOf(() => apply(sheet(first), sheet('', second))).message).toMatch(
      /b\.csv, row 3: .*a\.csv, row 2/,
    );
  });

  test('an adjustment that both hold counts once, even if they are joined', () => {
    const one = sheet('eve,total,,1,Neat');
    for (const run of [apply(one, one), apply(one + one)]) {
      expect(run).toMatchObject({
        scores: [2, 1],
        notes: [{ id: 'counted-once' }],
        entries: [{ adjust: 1 }],
      });
    }
  });

  test('other adjustments add up, with a flag', () => {
    expect(apply(sheet('eve,total,,1,Neat'), sheet('eve,total,,-0.5,No name'))).toMatchObject({
      scores: [1.5, 1],
      notes: [{ id: 'adjustments-added', review: true }],
    });
  });

  test.each([
    `\uFEFF${header}\r\n# 7,total,3,,`,
    'Étudiant,Points,Exercice,Devoir,Fichier,Motif\n# 7,3,total,,,',
  ])('a second header in one file is no row: %j', (second) =>
    expect(apply(sheet('eve,total,2,,') + second).scores).toEqual([2, 3]),
  );
});

describe('rows of another homework', () => {
  test('are left aside and named, even if their student is gone', () => {
    const content = lines(
      'student,exercise,points,assignment',
      'eve,total,0,Week 1',
      'gone,gone,99,Week 1',
      '# 7,total,3,semaine 2',
    );
    expect(apply(content)).toMatchObject({
      scores: [1, 3],
      notes: [noteWith('other-homework', 'a.csv, rows 2 (Week 1), 3 (Week 1)')],
    });
  });

  test('are suspected where a file names no homework, but marks other exercises', () => {
    expect(
      apply(sheet('eve,poisson,1,,', 'eve,total,2.5,,'), sheet('# 7,total,3,,')),
    ).toMatchObject({
      scores: [2.5, 3],
      notes: [
        noteWith('overrides-left-aside', 'a.csv, row 2'),
        { ...noteWith('totals-in-doubt', ': eve 2.5.'), review: true },
      ],
    });
  });
});

describe('a waiver', () => {
  test('lifts the penalty, and lets the total follow the exercises', () => {
    expect(apply(sheet('eve,late,EX,,Ill')).scores).toEqual([2, 1]);
    expect(apply(sheet('*,Retard,ex,,', 'eve,normal-laplace,1,,'))).toMatchObject({
      scores: [3, 2],
      notes: [],
    });
  });

  test('is shown with its reason', () => {
    const [eve] = apply(sheet('eve,late,EX,,Ill')).marked;
    expect(sumLines(eve, say)).toEqual(['Your instructor waived the penalty. Reason: Ill']);
    expect(gradesCsv(resultsOf([eve]))).toContain('true,true,0,late: Ill');
  });

  test('does not turn a withheld mark into a zero', () => {
    const overrides = [
      { student: 'eve', exercise: 'late', excused: true, isWaiver: true, reason: '' },
    ];
    expect(
      adjustMarks(students[0], { overrides, latePenalty: 0, doubt: { id: 'extension' } }).score,
    ).toBeNull();
  });

  test.each(['eve,late,0,,', 'eve,late,,1,', 'eve,late,,,Ill'])('is not %s', (row) => {
    expect(errorOf(() => apply(sheet(row))).key).toBe('gradebook.badWaiver');
  });

  test('gives way to an exercise that is called late', () => {
    const rows = [{ student: 'eve', studentId: 'eve', exercise: 'late', points: 1 }];
    expect(checkOverrides(rows, students, [{ id: 'late', points: 2 }]).get('eve')).toEqual(rows);
  });
});

test.each(['eve,laplace,1,,', '*,laplace,,1,', 'eve,late,EX,,'])(
  'a fixed total that hides %s is flagged',
  (row) => {
    expect(apply(sheet('eve,total,2,,', row)).notes).toMatchObject([
      { ...noteWith('total-hides', 'of: eve.'), review: true },
    ]);
  },
);

test('"# " starts a comment, unless a student is called so', () => {
  expect(apply(sheet('# Checked on Monday', '# eve,total,0,,', '# 7,total,3,,')).scores).toEqual([
    1, 3,
  ]);
});

test.each([
  ['Seen;', 'Seen;'],
  ['"Seen,",,', 'Seen,'],
  ['Seen, |x|', 'Seen, |x|'],
])('the reason %s is kept whole', (written, reason) => {
  expect(apply(sheet(`eve,total,2,,${written}`)).entries).toMatchObject([{ reason }]);
});
