// Expected values are what each release wrote: see README.md.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { environment, folderWith, montegrade, readResults, root } from '../support/command';

const RELEASES = ['written', 'written-a704e74'];
const fixture = (name) => join(__dirname, 'fixtures', name);
const OWN = ['own-sampler', 'own-inversion', 'own-rejection', 'own-estimator', 'own-function'];

const read = (...path) => readFileSync(join(...path), 'utf8');
const copy = (from, to) => cpSync(from, to, { recursive: true });

/** A copy of the instructor's folder, with the named parts of what the release wrote. */
function courseWith(written, ...names) {
  const folder = folderWith();
  copy(join(__dirname, 'fixtures', 'course'), folder);
  for (const name of names) copy(join(written, name), join(folder, name));
  return folder;
}

function succeed(line, cwd) {
  expect(montegrade(line.split(' '), { cwd })).toMatchObject({ status: 0 });
}

const marksOf = ({ students }) =>
  students.map(({ id, name, score, maxScore, submitted, override, exercises }) => ({
    ...{ id, name, score, maxScore, submitted },
    ...(override && { override }),
    exercises: exercises.map(({ id, status, score, maxScore, criteria, override }) => ({
      ...{ id, status, score, maxScore, criteria },
      ...(override && { override }),
    })),
  }));

/** Every field of a JSON value with its type, as `students.exercises.score: number`. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, path)))];
  if (value === null || typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, `${path}.${name}`));
}

const gradesIn = (out) =>
  Papa.parse(read(out, 'grades.csv'), { header: true, skipEmptyLines: true });

describe.each(RELEASES)('grading again into the output folder of %s', (release) => {
  const written = fixture(release);
  const before = join(written, 'output');
  const course = courseWith(written, 'output');
  const after = join(course, 'output');
  beforeAll(() => succeed('grade class --assignment assignment.json --out output', course));

  test('keeps its secret seed', () => {
    expect(readResults(after).seed).toBe(readResults(before).seed);
  });

  test('gives the same marks, overrides included', () => {
    expect(marksOf(readResults(after))).toMatchObject(marksOf(readResults(before)));
  });

  test('writes every field of results.json', () => {
    const fields = fieldsOf(readResults(after));
    expect(fieldsOf(readResults(before)).filter((field) => !fields.includes(field))).toEqual([]);
  });

  test('writes the columns of grades.csv in their places, with the same values', () => {
    const { data, meta } = gradesIn(before);
    expect(gradesIn(after).meta.fields.slice(0, meta.fields.length)).toEqual(meta.fields);
    // `review` holds messages, which may be reworded.
    const rows = data.map((row) => ({ ...row, review: expect.any(String) }));
    expect(gradesIn(after).data).toMatchObject(rows);
  });

  test('leaves each page at its address', () => {
    const pages = ['index.html', ...readResults(before).students.map(({ report }) => report)];
    expect(pages.filter((page) => !existsSync(join(after, page)))).toEqual([]);
  });

  test('uses the instructor’s templates, wording and hints', () => {
    const page = read(after, 'students', 'ben-sample.html');
    expect(page).toContain('Questions about Homework 1? Come to office hours.');
    expect(page).toContain('--accent: #7a1f5c');
    expect(page).toContain('Start with:');
    expect(page).toContain('Did you invert F?');
    expect(read(after, 'students', 'ada-example.html')).toContain('6 right out of 6');
  });
});

test.each(RELEASES)('a full copy of the templates of %s still gets its data', (release) => {
  const written = fixture(release);
  const course = courseWith();
  rmSync(join(course, 'templates'), { recursive: true });
  copy(join(written, 'templates'), join(course, 'templates'));
  succeed('grade class --assignment assignment.json --only own-inversion --seed pages', course);

  const page = read(course, 'reports', 'students', 'ben-sample.html');
  expect(page).toContain('<h1><bdi>Ben Sample</bdi></h1>');
  expect(page).toContain('<b>2</b> / 8');
  expect(page).toContain('Own inversion');
  expect(page).toContain('Did you invert F?');
  expect(page).toContain('Kolmogorov-Smirnov');
  expect(page).toMatch(/<svg[^]*<path[^>]* d="M/);
  const classPage = read(course, 'reports', 'index.html');
  expect(classPage).toContain('href="students/ben-sample.html');
  expect(classPage).toContain('Did you invert F?');
  // Missing data would show as these, in an attribute of a chart or in the text.
  expect((page + classPage).match(/="[^"<>]*\bNaN\b|\[object Object\]/g)).toBeNull();
});

test.each(RELEASES)('the shards of %s merge, with their marks and pages', (release) => {
  const written = fixture(release);
  const course = courseWith(written, 'shard-1', 'shard-2');
  succeed('merge shard-1 shard-2 --assignment assignment.json --out merged', course);
  const merged = readResults(join(course, 'merged'));
  const shards = ['shard-1', 'shard-2'].flatMap((name) =>
    marksOf(readResults(join(written, name))),
  );
  expect(marksOf(merged)).toMatchObject(shards.sort((a, b) => a.id.localeCompare(b.id)));
  for (const { name, report } of merged.students) {
    expect(read(course, 'merged', report)).toContain(name);
  }
});

describe.each(RELEASES)('the handout of %s, with today’s grader in it', (release) => {
  const written = fixture(release);
  const course = courseWith();
  const vendored = join(course, 'handout', '.montegrade');
  beforeAll(() => {
    succeed('handout --assignment assignment.json --only own-function --out handout', course);
    rmSync(join(vendored, 'exercises'), { recursive: true });
    copy(join(written, 'handout'), vendored);
    symlinkSync(join(root, 'node_modules'), join(course, 'handout', 'node_modules'), 'junction');
  });

  function check(student) {
    const cwd = join(course, 'handout');
    copy(join(course, 'class', student), cwd);
    rmSync(join(cwd, 'exponential.ts'));
    const args = [join(vendored, 'dist', 'cli', 'main.js'), 'check'];
    const { status } = spawnSync(process.execPath, args, { cwd, env: environment() });
    return { status, ...readResults(join(cwd, 'reports')).students[0] };
  }

  test('passes right answers', () => {
    expect(check('ada-example')).toMatchObject({ status: 0, score: 40, maxScore: 40 });
  });

  test('gives wrong answers the same marks, and the stored hints', () => {
    const released = JSON.parse(read(written, 'handout-results.json'));
    const student = check('ben-sample');
    expect(student.status).toBe(1);
    expect(marksOf({ students: [student] })[0].exercises).toMatchObject(
      marksOf(released)[0].exercises,
    );
    for (const id of OWN) {
      const { hint } = JSON.parse(read(course, 'reference', id, 'reference.json')).mistakes.slip;
      const { diagnosis } = student.exercises.find((exercise) => exercise.id === id);
      expect(diagnosis.map(({ message }) => message).join('\n')).toContain(hint);
    }
  });
});

// `grade`, `merge`, `handout` and `check` on right and wrong answers are seen above.
test.each([
  { status: 0, line: 'verify' },
  { status: 0, line: 'new another --kind rejection' },
  { status: 0, line: 'gradescope --only own-function --out autograder.zip' },
  { status: 0, line: 'autograde class/ben-sample --only own-function --seed s --out results.json' },
  { status: 2, line: 'grade class --only no-such-exercise' },
  { status: 2, line: 'check --no-such-flag' },
  { status: 2, line: 'merge shard-1' },
])('`$line` exits with $status', ({ line, status }) => {
  expect(
    montegrade(line.split(' '), { cwd: courseWith(fixture('written'), 'shard-1') }),
  ).toMatchObject({ status });
});

test('`verify` exits with 1 on an unsound exercise', () => {
  const course = courseWith();
  const reference = join(course, 'reference', 'own-function');
  copy(join(reference, 'solution.ts'), join(reference, 'mistakes', 'slip.ts'));
  expect(montegrade(['verify', '--only', 'own-function'], { cwd: course }).status).toBe(1);
});
