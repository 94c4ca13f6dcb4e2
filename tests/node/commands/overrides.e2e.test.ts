import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, lines, montegrade, readResults, solution } from '../../support/command';

const header = 'student,exercise,points,assignment';
const cwd = folderWith({
  'class/# 7/bernoulli.ts': solution('bernoulli'),
  'roster.csv': lines('id,submitted at', '# 7,2027-02-03 09:00'),
  'a.csv': lines(header, '# 7,bernoulli,8,Semaine 2', '# 7,total,1,Week 1'),
  'b.csv': lines(header, '# 7,late,EX,'),
  'assignment.json': JSON.stringify({
    title: { en: 'Week 2', fr: 'Semaine 2' },
    exercises: ['bernoulli'],
    roster: 'roster.csv',
    overrides: ['a.csv', 'b.csv'],
    due: '2027-02-01',
    timeZone: 'UTC',
    latePenaltyPerDay: 0.25,
  }),
});
const grade = (...flags) =>
  montegrade(['grade', 'class', '--assignment', 'assignment.json', ...flags], { cwd });

test.each([[[]], [['--overrides', 'a.csv', '--overrides', 'b.csv']]])(
  'every file of overrides counts: %j',
  (flags) => {
    expect(grade(...flags).stdout).toMatch(/another\s+homework/);
    expect(readResults(join(cwd, 'reports'))).toMatchObject({
      students: [{ score: 8, late: { days: 2, penalty: 0, waiver: {} } }],
      otherOverrides: [{ points: 1, assignment: 'Week 1' }],
    });
    const { report } = readResults(join(cwd, 'reports')).students[0];
    expect(readFileSync(join(cwd, 'reports', report), 'utf8')).toContain('waived the penalty');
  },
);

test('the run names a file of the assignment that the flag replaces', () => {
  expect(grade('--overrides', 'a.csv').stdout).toMatch(/not\s+read:\s+b\.csv/);
});

test('a second roster is refused', () => {
  expect(grade('--roster', 'a.csv', '--roster', 'b.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('given twice'),
  });
});
