import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RATE_AS_MEAN } from '../node/commands/handout/answers';
import { filesIn, secretsIn } from '../node/commands/handout/secrets';
import { folderWith, root, solution } from '../support/command';
import { runOnGithub, runOnGitlab } from './services';
import { COMMIT_ALL, projectWith, shell, succeed } from './shell';

const IDS = ['exponential', 'region'];
let handout;

// From an installed grader, since npm leaves some files out of a package.
beforeAll(() => {
  handout = join(folderWith(), 'TP n° 3 (été)');
  succeed(`npx --no -- montegrade handout --only ${IDS} --out "${handout}"`, projectWith({}));
  writeFileSync(join(handout, '..', 'personal-ignore'), 'dist\n');
  const personal = {
    GIT_CONFIG_COUNT: 1,
    GIT_CONFIG_KEY_0: 'core.excludesFile',
    GIT_CONFIG_VALUE_0: '../personal-ignore',
  };
  succeed(COMMIT_ALL, handout, personal);
});

function cloned() {
  const clone = join(folderWith(), 'mon dépôt (1)');
  succeed(`git -c core.autocrlf=true clone --quiet . "${clone}"`, handout);
  return clone;
}

test('a clone fails on the starters, passes once solved, and holds no reference code', () => {
  const clone = cloned();
  expect(secretsIn(filesIn(clone), IDS)).toEqual([]);
  succeed('npm install', clone);
  expect(succeed('git status --porcelain', clone)).toBe('?? package-lock.json\n');
  expect(readFileSync(join(clone, 'package-lock.json'), 'utf8')).not.toMatch(
    /"resolved": "https?:/,
  );
  expect(shell('npm test', clone)).toEqual({
    status: 1,
    output: expect.stringMatching(/2 failed, 2 total/),
  });

  for (const id of IDS) writeFileSync(join(clone, `${id}.ts`), solution(id));
  expect(succeed('npm ci && npm test', clone)).toMatch(/2 passed, 2 total/);
  expect(succeed('npx --no -- montegrade check --only region', clone)).toContain('1 of 1 passed');
  // As the student's editor sees it.
  succeed(`node "${join(root, 'node_modules', 'typescript', 'bin', 'tsc')}" -p .`, clone);
});

test('a copy without file modes works, on a disk without links', () => {
  const copy = folderWith(Object.fromEntries(filesIn(handout)));
  for (const id of IDS) writeFileSync(join(copy, `${id}.ts`), solution(id));
  expect(succeed('npm install --install-links && npm test', copy)).toMatch(/2 passed, 2 total/);
});

describe('a push', () => {
  let clone;
  const read = (path) => readFileSync(join(clone, path), 'utf8');

  beforeAll(() => {
    clone = cloned();
    writeFileSync(join(clone, 'exponential.ts'), RATE_AS_MEAN);
    writeFileSync(join(clone, 'region.ts'), solution('region'));
    succeed(COMMIT_ALL, clone);
  });

  test('to GitHub gets an annotation, a summary and the report', () => {
    const seen = runOnGithub(read('.github/workflows/check.yml'), clone);
    expect(seen.passed).toBe(false);
    expect(seen.log).toMatch(/^::error file=exponential\.ts,line=\d+,title=exponential/m);
    expect(seen.summary).toContain('1 of 2 passed');
    expect([...seen.artifacts.keys()]).toEqual(['reports/index.html']);
  });

  test('to GitLab gets JUnit XML and the report', () => {
    const seen = runOnGitlab(read('.gitlab-ci.yml'), clone);
    expect(seen.passed).toBe(false);
    expect(String(seen.artifacts.get('reports/junit.xml'))).toContain('tests="2" failures="1"');
    expect(seen.artifacts.has('reports/index.html')).toBe(true);
  });
});
