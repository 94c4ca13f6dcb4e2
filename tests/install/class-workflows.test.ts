import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RATE_AS_MEAN } from '../node/commands/handout/answers';
import { root, solution } from '../support/command';
import { runOnGithub, runOnGitlab } from './services';
import { COMMIT_ALL, projectWith, succeed } from './shell';

const SEED = 'a-seed-that-students-must-not-see';
const GITHUB = { 'secrets.MONTEGRADE_SEED': SEED, 'github.event.repository.visibility': 'private' };
const GITLAB = { MONTEGRADE_SEED: SEED, CI_PROJECT_VISIBILITY: 'private' };
const example = (name) => readFileSync(join(root, 'examples', 'ci', name), 'utf8');

let repository;
let marks;

// Three students, so that one of the four shards is empty.
beforeAll(() => {
  repository = projectWith({
    '.gitignore': 'node_modules\nreports\n',
    'assignment.json': '{ "exercises": ["exponential"] }',
    'submissions/ada/exponential.ts': solution('exponential'),
    'submissions/bob/exponential.ts': RATE_AS_MEAN,
    'submissions/cy/exponential.ts': 'export function sample(',
  });
  succeed(COMMIT_ALL, repository);
  succeed(
    `npx --no -- montegrade grade submissions --assignment assignment.json --seed ${SEED}`,
    repository,
  );
  marks = readFileSync(join(repository, 'reports', 'grades.csv'), 'utf8');
});

function expectMarksAndNoSeed({ passed, log, summary, artifacts }) {
  expect({ passed, log }).toMatchObject({ passed: true });
  expect(String(artifacts.get('reports/grades.csv'))).toBe(marks);
  expect([...artifacts.keys()]).toContain('reports/students/ada.html');
  const visible = [['log', log], ['summary', summary], ...artifacts];
  expect(visible.filter(([, content]) => content.includes(SEED)).map(([name]) => name)).toEqual([]);
}

test.each(['github-class.yml', 'github-shards.yml'])(
  '%s gives the marks of a local run',
  (name) => {
    const seen = runOnGithub(example(name), repository, GITHUB);
    expectMarksAndNoSeed(seen);
    expect(seen.summary.match(/\| ada \| 10\/10 \|/g)).toHaveLength(1);
  },
);

test('gitlab-shards.yml gives the marks of a local run', () => {
  const seen = runOnGitlab(example('gitlab-shards.yml'), repository, GITLAB);
  expectMarksAndNoSeed(seen);
  expect(String(seen.artifacts.get('reports/junit.xml'))).toContain('tests="3" failures="2"');
});

test.each(['public', 'internal'])('nothing is graded in a repository that is %s', (visibility) => {
  const context = { ...GITHUB, 'github.event.repository.visibility': visibility };
  const variables = { ...GITLAB, CI_PROJECT_VISIBILITY: visibility };
  for (const seen of [
    runOnGithub(example('github-class.yml'), repository, context),
    runOnGithub(example('github-shards.yml'), repository, context),
    runOnGitlab(example('gitlab-shards.yml'), repository, variables),
  ]) {
    expect(seen).toEqual({ passed: false, log: '', summary: '', artifacts: new Map() });
  }
});

test('nothing is graded if the secret was never set', () => {
  const context = { ...GITHUB, 'secrets.MONTEGRADE_SEED': undefined };
  const seen = runOnGithub(example('github-class.yml'), repository, context);
  expect(seen.passed).toBe(false);
  expect(seen.log).toContain('--seed is empty');
});
