import fs, { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, grade } from '../../../grader';
import { filesUnder } from '../../../grader/node/host/folders';
import { folderWith, montegrade, solution } from '../../support/command';

const WRONG = 'export const sample = () => -1;';

/** The text of each file of the results in a folder, by path. */
const resultsIn = (folder) =>
  Object.fromEntries(
    filesUnder(folder)
      .filter((path) => !path.startsWith('earlier/'))
      .map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
const copiesIn = (out) =>
  existsSync(join(out, 'earlier')) ? readdirSync(join(out, 'earlier')) : [];

/** Whether one folder, the output folder or a copy in it, has all these files as they were. */
const holds = (out, files) =>
  [out, ...copiesIn(out).map((name) => join(out, 'earlier', name))]
    .map(resultsIn)
    .some((found) => Object.entries(files).every(([path, text]) => found[path] === text));

const homework = (number, id) => ({
  [`hw${number}.json`]: JSON.stringify({ title: `Homework ${number}`, exercises: [id] }),
  [`hw${number}/Ada Example_1_assignsubmission_file/${id}.ts`]: solution(id),
  [`hw${number}/Bo Sample_2_assignsubmission_file/${id}.ts`]: WRONG,
});
const course = () =>
  folderWith({
    ...homework(1, 'uniform-interval'),
    ...homework(2, 'bernoulli'),
    ...homework(3, 'uniform-interval'),
    'mine/bernoulli.ts': solution('bernoulli'),
    'overrides.csv': 'student,exercise,points,reason\nBo Sample,total,4,Seen in person\n',
    'worksheet.csv':
      'Identifier,Full name,Grade,Maximum grade\nParticipant 1,Ada Example,,20\nParticipant 2,Bo Sample,,20\nParticipant 3,Cy Madeup,,20\n',
  });

test('three homeworks, a regrade, a check and a hand edit in one folder lose nothing', () => {
  const cwd = course();
  const out = join(cwd, 'reports');
  const earlier = [];
  const run = (line) => {
    const { status, stdout } = montegrade(line.split(' '), { cwd });
    expect(status).toBe(0);
    expect(earlier.filter((files) => !holds(out, files))).toEqual([]);
    return stdout;
  };
  const gradeHomework = (number, flags = '') =>
    run(`grade hw${number} --assignment hw${number}.json --roster worksheet.csv --jobs 1${flags}`);

  const first = gradeHomework(1, ' --overrides overrides.csv');
  expect(first).toContain('the mean is 7/10, over the 2 with work');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toMatch(/Mean\D+7\b/);
  expect(first).not.toMatch(/changed|modified more recently/);
  const regrade = gradeHomework(1);
  expect(regrade).toMatch(/1 mark has changed.*\n {2}Bo Sample \(2\): 4 → 0 \(.*--overrides/);
  expect(regrade).toContain('modified more recently');
  expect(copiesIn(out)).toEqual([]);

  earlier.push(resultsIn(out));
  expect(gradeHomework(2)).toContain(`kept in ${join('reports', 'earlier', '01-homework-1')}`);
  earlier.push(resultsIn(out));
  expect(run('check mine')).toContain(join('earlier', '02-homework-2'));
  const { 'index.html': page } = resultsIn(out);
  earlier.push({ 'index.html': page });
  writeFileSync(
    join(cwd, 'hw2/Bo Sample_2_assignsubmission_file/bernoulli.ts'),
    solution('bernoulli'),
  );
  expect(gradeHomework(2)).toContain('Bo Sample (2): 0 → 10 (bernoulli: the work has changed)');

  writeFileSync(join(out, 'moodle-grades.csv'), 'edited by hand', { flag: 'a' });
  earlier.push(resultsIn(out));
  expect(gradeHomework(2)).toContain('No mark has changed');
  earlier.push(resultsIn(out));
  gradeHomework(3);
  expect(copiesIn(out)).toEqual([
    '01-homework-1',
    '02-homework-2',
    '03-check',
    '04-homework-2',
    '05-homework-2',
  ]);
});

describe('in the library', () => {
  const cwd = course();
  const gradeInto = (out, number, options = {}) =>
    grade(join(cwd, `hw${number}`), {
      ...{ assignment: join(cwd, `hw${number}.json`), roster: join(cwd, 'worksheet.csv') },
      ...{ out, seed: 'test', jobs: 1, ...options },
    });
  const copyOf = (folder) => {
    const copy = folderWith();
    cpSync(folder, copy, { recursive: true });
    return copy;
  };
  const graded = folderWith();
  beforeAll(() => gradeInto(graded, 1));
  afterEach(() => jest.restoreAllMocks());

  test('a kill before any change to the disk loses nothing, nor does the run after it', async () => {
    const out = copyOf(graded);
    const before = resultsIn(out);
    // A copy taken just before a call is what a kill at that moment would leave.
    const stops = [];
    let isCopying = false;
    for (const name of ['renameSync', 'rmSync', 'copyFileSync']) {
      const original = fs[name];
      jest.spyOn(fs, name).mockImplementation((path, ...rest) => {
        const isDraft = /\.part$/.test(path) && !/state\.json/.test(path);
        if (!isCopying && !isDraft && String(path).startsWith(out)) {
          isCopying = true;
          stops.push(copyOf(out));
          isCopying = false;
        }
        return original(path, ...rest);
      });
    }
    await gradeInto(out, 3, { roster: undefined });
    jest.restoreAllMocks();

    expect(stops.length).toBeGreaterThan(15);
    for (const stop of stops) {
      expect(holds(stop, before)).toBe(true);
      await gradeInto(stop, 3, { roster: undefined });
      expect(holds(stop, before)).toBe(true);
      expect(copiesIn(stop)).toEqual(['01-homework-1']);
      expect(resultsIn(stop)).toEqual(resultsIn(out));
    }
  });

  test('another section’s work is no regrade, but the same work from another folder is', async () => {
    const out = copyOf(graded);
    const section = copyOf(join(cwd, 'hw1'));
    const options = { assignment: join(cwd, 'hw1.json'), roster: join(cwd, 'worksheet.csv') };
    const run = (path) => grade(path, { ...options, out, seed: 'test', jobs: 1 });
    expect(await run(section)).toMatchObject({ kept: undefined, changes: [] });
    writeFileSync(join(section, 'Ada Example_1_assignsubmission_file/uniform-interval.ts'), WRONG);
    expect(await run(copyOf(section))).toMatchObject({ kept: expect.stringContaining('01-') });
  });

  test.each([
    [
      'the release’s folder',
      () => copyOf(join(__dirname, '../../release/fixtures/written/output')),
    ],
    [
      'a folder without its hidden part',
      () => {
        const out = copyOf(graded);
        rmSync(join(out, '.montegrade'), { recursive: true });
        return out;
      },
    ],
  ])('%s is kept whole, once', async (_, folder) => {
    const out = folder();
    const before = resultsIn(out);
    await gradeInto(out, 3);
    await gradeInto(out, 3);
    expect([holds(out, before), copiesIn(out).length]).toEqual([true, 1]);
  });

  test('a student’s checks pile up no copies', async () => {
    const work = folderWith({ 'bernoulli.ts': WRONG });
    const out = join(work, 'reports');
    await check(work, { out });
    writeFileSync(join(work, 'uniform-interval.ts'), WRONG);
    await check(work, { out });
    await check(join(work, 'bernoulli.ts'), { out, seed: 'another' });
    expect(copiesIn(out)).toEqual([]);
  });
});
