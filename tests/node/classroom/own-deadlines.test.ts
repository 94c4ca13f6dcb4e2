// Expected marks are worked out by hand, at a tenth of 100 for each day begun.
import { join } from 'node:path';
import { readExtensions } from '../../../grader/node/classroom/deadlines/extensions';
import { gradescopeLateness } from '../../../grader/node/classroom/lms/gradescope/lateness';
import { folderWith, lines } from '../../support/command';
import { markClass, worth } from './marked-class';
import { errorOf, say, sheetWith } from './sheets';

const policy = { due: '2027-02-01 18:00', timeZone: 'Europe/Paris', latePenaltyPerDay: 0.1 };
const outcomes = (run) => run.students.map(({ id, score }) => [score, ...run.flagsOf(id)]);

describe('Moodle', () => {
  const files = { 'Eve Example_1_assignsubmission_file/laplace.ts': worth(100) };
  const english =
    'Identifier,Full name,Grade,Maximum grade,Status,Due date,Cut-off date,Last modified (submission)';
  const french = (due, cutOff) =>
    `Identifiant,Nom complet,Note,Note maximale,Statut,${due},${cutOff},Dernière modification (travail remis)`;
  const eve = (status, due, time) =>
    `Participant 1,Eve Example,,100,${status},${due},20 February 2027 18:00,${time}`;

  test.each([
    english,
    french('Date de remise', 'Date limite'),
    french('Date limite', 'Date limite de remise'),
  ])('days count from a student’s own due date: %s', async (header) => {
    const row = eve('Submitted - 1 day late', '8 February 2027 18:00', '10 February 2027 09:00');
    expect(outcomes(await markClass(files, lines(header, row), policy))).toEqual([[80]]);
  });

  test.each([policy, {}])(
    'no work is a blank with a later due date, and else a zero (%#)',
    async (fields) => {
      const sheet = lines(
        english,
        eve('Submitted', '8 February 2027 18:00', '7 February 2027 09:00'),
        'Participant 2,Fay Sample,,100,No submission,1 February 2027 18:00,,-',
        'Participant 3,Gus Specimen,,100,No submission,9 February 2027 18:00,,-',
      );
      expect(outcomes(await markClass(files, sheet, fields))).toEqual([
        [100],
        [0],
        [null, 'extension'],
      ]);
    },
  );

  test.each([
    ['Submitted', '', '2 February 2027 09:00', [90, 'own-deadline']],
    [
      'Submitted - 2 days late',
      '29 January 2027 18:00',
      '1 February 2027 09:00',
      [100, 'called-late'],
    ],
    ['Submitted', '8 Februar 20', '2 February 2027 09:00', [100, 'time-unclear']],
  ])('%s, due %j, handed in %s, is flagged', async (status, due, time, expected) => {
    expect(
      outcomes(await markClass(files, lines(english, eve(status, due, time)), policy)),
    ).toEqual([expected]);
  });
});

test.each([
  ['', '2027-02-03 09:00', {}, [80, 'own-deadline']],
  ['LATE_', '2027-02-03 09:00', {}, [80]],
  ['LATE_', '2027-02-01 09:00', {}, [100, 'called-late']],
  ['LATE_', '2027-02-01 18:05', { graceMinutes: 10 }, [100]],
  ['', '2027-02-01 09:00', {}, [100]],
])('Canvas says %j of work handed in at %s', async (late, time, fields, expected) => {
  const sheet = lines('Student,ID,Section,Lab 3 (9),submitted at', `"Example, Eve",501,A,,${time}`);
  const files = { [`exampleeve_${late}501_9001_laplace.ts`]: worth(100) };
  expect(outcomes(await markClass(files, sheet, { ...policy, ...fields }))).toEqual([expected]);
});

// The clocks of Los Angeles go forward on 14 March 2027, and back on 7 November.
test.each([
  ['2027-11-06T20:00:00-07:00', '2027-11-07T19:30:00-08:00', {}, [1, 'clocks-changed']],
  ['2027-11-06T20:00:00-07:00', '2027-11-07T20:30:00-08:00', {}, [2]],
  [
    '2027-11-06T20:00:00-07:00',
    '2027-11-07T19:30:00-08:00',
    { timeZone: 'America/Los_Angeles' },
    [1],
  ],
  ['2027-03-13T20:00:00-08:00', '2027-03-14T20:30:00-07:00', {}, [1, 'clocks-changed']],
  ['2027-02-05T20:00:00-08:00', '2027-02-02T01:00:00-08:00', policy, [1, 'own-deadline']],
])('on Gradescope, due %s and handed in %s (%#)', (due_date, created_at, fields, expected) => {
  const root = folderWith({
    'submission_metadata.json': JSON.stringify({ created_at, assignment: { due_date } }),
  });
  const { late, notes } = gradescopeLateness(
    join(root, 'submission'),
    { latePenaltyPerDay: 0.1, ...fields },
    say,
  );
  expect([late.days, ...notes.map(({ id }) => id)]).toEqual(expected);
});

describe('one clear date settles the order of day and month in its column', () => {
  const dueOf = (...dates) =>
    readExtensions(
      sheetWith(lines('student,due', ...dates.map((date) => `eve,${date} 12:00`))),
      'UTC',
    ).rows[0].due;

  test('of extensions', () => {
    expect(dueOf('03/02/2027', '25/02/2027')).toBe(Date.UTC(2027, 1, 3, 12));
    expect(dueOf('03/02/2027', '02/25/2027')).toBe(Date.UTC(2027, 2, 2, 12));
  });

  test.each([[['2027-02-25']], [['02/02/2027']], [['25/02/2027', '02/25/2027']]])(
    'but %j does not',
    (others) => {
      expect(errorOf(() => dueOf('03/02/2027', ...others))).toMatchObject({
        row: 2,
        problem: 'ambiguous',
      });
    },
  );

  test('of a roster', async () => {
    const sheet = lines('id,submitted at', 'eve,03/02/2027 09:00', 'fay,31/01/2027 09:00');
    const files = { 'eve/laplace.ts': worth(100), 'fay/laplace.ts': worth(100) };
    expect(outcomes(await markClass(files, sheet, policy))).toEqual([[80], [100]]);
  });
});

test('an id that starts with "# " gets its extension', async () => {
  const extensions = sheetWith(lines('student,due', '# Week 2,2027-01-01', '# 7,2027-02-04'));
  const sheet = lines('id,submitted at', '# 7,2027-02-03 09:00');
  expect(
    outcomes(await markClass({ '# 7/laplace.ts': worth(100) }, sheet, { ...policy, extensions })),
  ).toEqual([[100]]);
});
