import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RATE_AS_MEAN } from '../node/commands/handout/answers';
import { folderWith, readResults, root, solution } from '../support/command';
import { COMMIT_ALL, nodeFolder, projectWith, shell, succeed } from './shell';

const CLASS = {
  'class/ada/exponential.ts': solution('exponential'),
  'class/bob/exponential.ts': RATE_AS_MEAN,
};
const MAJORS = [20, 22, 24];
const nodes = new Map();

beforeAll(() => MAJORS.forEach((major) => nodes.set(major, { PATH: nodeFolder(major) })));

function expectToWork(project, major) {
  const env = { ...nodes.get(major), MONTEGRADE_CACHE: folderWith() };
  const montegrade = (words) => shell(`npx --no -- montegrade ${words}`, project, env);
  expect(succeed('npx --call "node --version"', project, env)).toContain(`v${major}.`);
  expect(montegrade('check class/ada --out own')).toMatchObject({ status: 0 });
  expect(montegrade('check class/bob --out own')).toMatchObject({ status: 1 });
  expect(montegrade(`grade class --jobs 2 --out on-${major}`)).toMatchObject({ status: 0 });
  const [ada, bob] = readResults(join(project, `on-${major}`)).students;
  expect(ada.score).toBe(10);
  expect(bob.exercises[0].status).toBe('fail');
  expect(bob.exercises[0].diagnosis[0].id).toMatch(/^mistake:/);
}

test.each(MAJORS)('the packed package installs, checks and grades on Node %i', (major) => {
  expectToWork(projectWith(CLASS, nodes.get(major)), major);
});

describe('from a git URL', () => {
  let project;

  beforeAll(() => {
    // A repository of the files as they are now, committed or not.
    const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    const paths = execFileSync('git', list, { cwd: root, encoding: 'utf8' }).split('\0');
    const present = paths.filter((path) => path && existsSync(join(root, path)));
    const repository = folderWith(
      Object.fromEntries(present.map((path) => [path, readFileSync(join(root, path))])),
    );
    succeed(COMMIT_ALL, repository);
    project = folderWith({ 'package.json': '{ "private": true }', ...CLASS });
    succeed(`npm install "git+file://${repository}"`, project, nodes.get(24));
  });

  test.each(MAJORS)('it checks and grades on Node %i', (major) => expectToWork(project, major));
});

test('the example of docs/reference.md compiles against the package and runs', () => {
  const page = readFileSync(join(root, 'docs', 'reference.md'), 'utf8');
  const project = projectWith({
    ...CLASS,
    'example.mts': /```ts\n(.*?)```/s.exec(page)[1],
    'required.cts': `
      import { list } from 'montegrade';
      import { gamma } from 'montegrade/math';
      // @ts-expect-error -- so the types are more than \`any\`
      list()[0].nothing;
      console.log(list({ only: ['pi'] })[0].kind, Math.round(gamma(5)));`,
  });
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  succeed(
    `node "${tsc}" --strict --module node16 --target es2022 example.mts required.cts`,
    project,
  );
  for (const env of nodes.values()) {
    expect(succeed('node example.mjs', project, env)).toMatch(/^ada 10\nbob [\d.]+\n/);
    expect(succeed('node required.cjs', project, env)).toBe('estimator 24\n');
  }
});
