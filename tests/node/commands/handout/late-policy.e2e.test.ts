import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { latePolicyOf } from '../../../../grader/node/commands/handout/late-policy';
import { vendoredGrader } from '../../../../grader/node/commands/handout/vendor';
import { openCourse } from '../../../../grader/node/course/course';
import { folderWith, montegrade, solution } from '../../../support/command';

const policy = { due: '2026-10-05 23:59', timeZone: 'Europe/Paris', latePenaltyPerDay: 0.1 };
const folder = folderWith({
  'assignment.json': JSON.stringify({
    exercises: ['bernoulli'],
    seed: 's',
    ...policy,
    roster: 'roster.csv',
    extensions: 'extensions.csv',
  }),
  'roster.csv': 'id,name,email\nada,Ada Example,ada@example.org\n',
  'extensions.csv': 'student,due\nada,7 October 2026\n',
  'submission/bernoulli.ts': solution('bernoulli'),
  'submission_metadata.json': JSON.stringify({
    created_at: '2026-10-09T01:00:00-07:00',
    users: [{ sid: 'ada' }],
  }),
});
const course = openCourse({ assignment: join(folder, 'assignment.json') }, false);

test('a handout has neither the late policy nor the instructor’s libraries', () => {
  const files = vendoredGrader(course, [], {});
  expect(String(files.get('vendored-assignment.json'))).not.toContain('due');
  expect(String(files.get('package.json'))).not.toMatch(/"(luxon|sax|tar-stream)"/);
});

test('a Gradescope zip gets the extensions by e-mail address, with their offsets', () => {
  const { fields, files } = latePolicyOf(course);
  expect(fields).toMatchObject(policy);
  expect(String(files.get(fields.extensions))).toContain(
    'ada@example.org,2026-10-07T23:59:00+02:00',
  );
});

test('autograde takes off the penalty, and shows the sum', () => {
  montegrade('autograde submission --assignment assignment.json --out results.json'.split(' '), {
    cwd: folder,
  });
  const { score, output } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  expect([score, output]).toEqual([8, expect.stringContaining('10 − 2 = 8')]);
});
