// Paris leaves summer time on 25 October 2026: 03:00 (UTC+2) becomes 02:00 (UTC+1).
import { join } from 'node:path';
import { sumLines } from '../../../grader/core/report/decisions';
import { readTime } from '../../../grader/node/classroom/deadlines/times';
import { gradescopeLateness } from '../../../grader/node/classroom/lms/gradescope/lateness';
import { folderWith, lines } from '../../support/command';
import { markClass, worth } from './marked-class';
import { say, sheetWith } from './sheets';

const policy = {
  due: '2026-10-24 23:30',
  timeZone: 'Europe/Paris',
  graceMinutes: 10,
  latePenaltyPerDay: 0.1,
};
const extensions = () => sheetWith(lines('student,due', '7,2026-10-27 12:00'));

// The day in October and the time in Paris, the same in UTC, and the mark out of 100.
const CASES = [
  { id: 1, day: 24, clock: '23:30', utc: '24T21:30', mark: 100 },
  { id: 2, day: 24, clock: '23:40', utc: '24T21:40', mark: 100 },
  { id: 3, day: 24, clock: '23:41', utc: '24T21:41', mark: 90 },
  // 25 hours after the deadline, but still the first day.
  { id: 4, day: 25, clock: '23:30', utc: '25T22:30', mark: 90 },
  { id: 5, day: 25, clock: '23:31', utc: '25T22:31', mark: 80 },
  { id: 6, day: 27, clock: '11:00', utc: '27T10:00', mark: 70 },
  // With an extension.
  { id: 7, day: 27, clock: '11:00', utc: '27T10:00', mark: 100 },
];
const filesAt = (pathOf) => Object.fromEntries(CASES.map((one) => [pathOf(one), worth(100)]));
const twelveHour = (clock, sign) => `11${sign}${clock.slice(3)} ${clock < '12' ? 'AM' : 'PM'}`;
const moodleFiles = filesAt(({ id }) => `Person ${id}_${id}_assignsubmission_file/laplace.ts`);

const SOURCES = {
  'a plain roster': [
    filesAt(({ id }) => `${id}/laplace.ts`),
    lines('id,submitted at', ...CASES.map(({ id, day, clock }) => `${id},${day}/10/2026 ${clock}`)),
  ],
  'a Moodle worksheet': [
    moodleFiles,
    lines(
      'Identifier,Full name,Grade,Maximum Grade,Last modified (submission)',
      ...CASES.map(
        ({ id, day, clock }) =>
          `Participant ${id},Person ${id},,100,"Monday, ${day} October 2026, ${twelveHour(clock, ':')}"`,
      ),
    ),
  ],
  'a French Moodle worksheet': [
    moodleFiles,
    lines(
      'Identifiant,Nom complet,Note,Note maximale,Dernière modification (travail remis)',
      ...CASES.map(
        ({ id, day, clock }) =>
          `Participant ${id},Person ${id},,100,"mardi ${day} octobre 2026, ${clock}"`,
      ),
    ),
  ],
  Brightspace: [
    filesAt(
      ({ id, day, clock }) =>
        `${id}-9 - Person ${id} - Oct ${day}, 2026 ${twelveHour(clock, '')}/laplace.ts`,
    ),
  ],
  Blackboard: [
    filesAt(
      ({ id, day, clock }) =>
        `Lab_${id}_attempt_2026-10-${day}-${clock.replace(':', '-')}-00_laplace.ts`,
    ),
  ],
  'a Gradescope export': [
    {
      ...filesAt(({ id }) => `submission_${id}/laplace.ts`),
      'submission_metadata.yml': lines(
        ...CASES.map(
          ({ id, utc }) =>
            `submission_${id}:\n  :submitters:\n  - :sid: '${id}'\n  :created_at: 2026-10-${utc.replace('T', ' ')}:00.120000000 Z`,
        ),
      ),
    },
  ],
};

test.each(Object.keys(SOURCES))(
  'deadline, grace, change of the clocks and extension: %s',
  async (name) => {
    const [files, sheet] = SOURCES[name];
    const run = await markClass(files, sheet, { ...policy, extensions: extensions() });
    expect(run.students.map(({ score }) => score)).toEqual(CASES.map(({ mark }) => mark));
  },
);

describe('on Gradescope', () => {
  const daysOf = (metadata, fields = { ...policy, extensions: extensions() }) => {
    const root = folderWith({ 'submission_metadata.json': JSON.stringify(metadata) });
    return gradescopeLateness(join(root, 'submission'), fields, say).late?.days ?? 0;
  };

  test.each(CASES)('work handed in at $utc earns $mark', ({ id, utc, mark }) => {
    const metadata = { created_at: `2026-10-${utc}:00.5+00:00`, users: [{ sid: id }] };
    expect(100 - 10 * daysOf(metadata)).toBe(mark);
  });

  test('Gradescope’s own deadline and extensions count', () => {
    const metadata = {
      created_at: '2026-10-07T09:00:00-07:00',
      assignment: { due_date: '2026-10-05T08:00:00-07:00' },
    };
    const users = [{ assignment: { due_date: '2026-10-07T08:00:00-07:00' } }];
    expect(daysOf(metadata, { latePenaltyPerDay: 0.1 })).toBe(3);
    expect(daysOf({ ...metadata, users }, { latePenaltyPerDay: 0.1 })).toBe(1);
  });
});

const markAt = (time, fields = {}) =>
  markClass(
    { 'ada/laplace.ts': worth(80), 'bo/laplace.ts': worth(80) },
    lines('id,submitted at', `ada,${time}`, 'bo,2026-10-01'),
    { ...policy, ...fields },
  );

test.each([
  ['03/04/2027 10:00', {}, 'time-unclear'],
  ['yesterday', {}, 'time-unclear'],
  ['2026-10-24', {}, 'time-unclear'],
  ['2026-10-25 02:45', { due: '2026-10-25T02:15+01:00' }, 'time-unclear'],
  ['', {}, 'time-unknown'],
])('the time %j costs nothing, and is flagged', async (time, fields, flag) => {
  const run = await markAt(time, fields);
  expect([run.students[0].score, run.flagsOf('ada')]).toEqual([80, [flag]]);
});

test('latePenalty adds to the days, and the page shows the sum', async () => {
  const { students } = await markAt('2026-10-26 09:00', { latePenalty: 0.05 });
  expect(sumLines(students[0], say)).toEqual([
    'Due 2026-10-24 23:30 (UTC+02:00), handed in 2026-10-26 09:00 (UTC+01:00): 2 days begun, at 10% a day.',
    'In all, 25% is taken off: 80 − 20 = 60.',
  ]);
  expect((await markAt('2026-12-26 09:00')).students[0].score).toBe(0);
});

test('an extension that Moodle granted counts', async () => {
  const sheet = lines(
    'Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission)',
    'Participant 1,Person 1,"Submitted for grading - Extension granted until: Tuesday, 27 October 2026, 12:00 PM",,100,"Tuesday, 27 October 2026, 1:00 PM"',
  );
  expect((await markClass(moodleFiles, sheet, policy)).students[0].score).toBe(90);
});

test.each([
  [{ timeZone: undefined }, 'needZone'],
  [{ timeZone: 'Europe/Pariss' }, 'badZone'],
  [{ due: '03/04/2027' }, 'badDue'],
  [{ due: undefined }, 'needDue'],
])('%j stops the run', (fields, key) =>
  expect(markAt('', fields)).rejects.toMatchObject({ key: `deadlines.${key}` }),
);

test.each([
  ['2027-03-16T21:04:00', '2027-03-16T21:04'],
  ['2027-03-16T21:04:00Z', '2027-03-16T21:04'],
  ['2027-03-16T21:04:00.000+05:30', '2027-03-16T15:34'],
  ['2027-03-16 21:04:00 -0700', '2027-03-17T04:04'],
  ['2027/03/16 9:04:00 PM GMT+1', '2027-03-16T20:04'],
  ['mardi 16 mars 2027 à 21h04', '2027-03-16T21:04'],
  ['Tue, March 16th, 2027 at 9pm', '2027-03-16T21:00'],
  ['16.03.2027 12:04 AM', '2027-03-16T00:04'],
  ['3/16/2027', '2027-03-16T23:59'],
  ['46300.75', '2026-10-05T18:00'],
  ['16-Mar-2027', '2027-03-16T23:59'],
])('%s is %s in UTC', (text, utc) => {
  expect(readTime(text, 'UTC').latest).toBe(Date.parse(`${utc}Z`));
});
