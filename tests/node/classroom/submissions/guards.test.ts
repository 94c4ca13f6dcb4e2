import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { limits } from '../../../../grader/node/classroom/submissions/limits';
import { readClass } from '../../../../grader/node/classroom/submissions/read-class';
import { folderWith } from '../../../support/command';
import { patched, zipOf } from '../../../support/zip';
import {
  chosen,
  classAt,
  code,
  flagsOf,
  ids,
  say,
  textOf,
  workAt,
  workOf,
  zipFileWith,
} from './reading';

const canary = code(31337);
const many = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

/** Ada's work, after making sure that Bo, beside her in the zip, is untouched. */
async function besideBo(files) {
  const { students } = await classAt(zipFileWith({ 'bo/laplace.ts': canary, ...files }));
  expect(students.map(({ id }) => id)).toEqual(['ada', 'bo']);
  expect(students[1].work).toEqual(await workOf({ 'laplace.ts': canary }));
  expect(JSON.stringify(students[0])).not.toContain('31337');
  return students[0].work;
}

describe('nothing leads outside the submission', () => {
  test.each([
    [{ 'ada/../bo/laplace.ts': code() }, 'not-a-file'],
    [{ 'ada/..\\bo\\laplace.ts': code() }, 'not-a-file'],
    [{ 'ada/w.zip': zipOf({ '../../bo/laplace.ts': code() }) }, 'not-a-file'],
    [
      { 'ada/w.zip': zipOf({ '/bo/laplace.ts': code(), 'C:/laplace.ts': code(), 'a.md': '' }) },
      'not-a-file',
    ],
    [{ 'ada/laplace.ts': { link: '../bo/laplace.ts' } }, 'link-not-followed'],
    [{ 'ada/src': { link: '../bo' } }, 'link-not-followed'],
    [{ ada: { link: 'bo' } }, 'link-not-followed'],
  ])('in a zip (%#)', async (files, id) => {
    expect((await besideBo(files)).refusal).toMatchObject({ id, review: true });
  });

  test('through an import', async () => {
    const work = await besideBo({ 'ada/laplace.ts': `export * from '../bo/laplace';` });
    expect(work.files).toHaveLength(1);
  });

  // Making a link needs a privilege on Windows.
  (process.platform === 'win32' ? test.skip : test)('through links on disk', async () => {
    const outside = folderWith({ 'normal.ts': canary });
    const folder = folderWith({ 'bo/laplace.ts': canary, 'ada/src/poisson.ts': code(1) });
    symlinkSync('../bo/laplace.ts', join(folder, 'ada/laplace.ts'));
    symlinkSync(outside, join(folder, 'ada/lib'));
    symlinkSync('.', join(folder, 'ada/loop'));
    symlinkSync('lib/normal.ts', join(folder, 'ada/normal.ts'));
    symlinkSync('src/poisson.ts', join(folder, 'ada/poisson.ts'));
    const [{ work }] = (await classAt(folder)).students;
    expect(chosen(work)).toEqual({ poisson: 'poisson.ts' });
    expect(textOf(work, 'poisson')).toBe(code(1));
    expect(flagsOf(work)).toEqual(Array(4).fill('link-not-followed'));
    expect(JSON.stringify(work)).not.toMatch(/31337|case-/);
  });
});

describe('damage costs only its owner', () => {
  const stored = zipOf({ 'laplace.ts': code(1) }, { level: 0 });

  test.each([
    ['a truncated zip', { 'ada/w.zip': stored.subarray(0, 50) }, 'corrupt-zip'],
    ['an empty file', { 'ada/w.zip': '' }, 'corrupt-zip'],
    [
      'a broken table of contents',
      { 'ada/w.zip': patched(stored, 'PK\x01\x02', 'PK\x01\x09') },
      'corrupt-zip',
    ],
    ['another kind of archive', { 'ada/w.rar': 'Rar!' }, 'other-archive'],
  ])('%s', async (_, files, id) => {
    expect((await besideBo(files)).refusal).toMatchObject({ id, review: true });
  });

  test('a changed byte is not graded as the student’s code', async () => {
    const work = await besideBo({ 'ada/w.zip': patched(stored, 'return 1', 'return 2') });
    expect(work.answers.laplace.refusal.id).toBe('unreadable-file');
  });

  test('and not the answers beside it', async () => {
    const work = await besideBo({ 'ada/data.zip': 'x', 'ada/normal.ts': code() });
    expect([work.refusal, chosen(work), flagsOf(work)]).toEqual([
      undefined,
      { normal: 'normal.ts' },
      ['corrupt-zip'],
    ]);
  });

  test('two entries of one name are both seen', async () => {
    const zip = patched(
      zipOf({ 'laplace.ts': code(1), 'laplacX.ts': code(2) }),
      'laplacX',
      'laplace',
    );
    expect(flagsOf(await workOf({ 'w.zip': zip }))).toEqual(['several-files']);
  });
});

describe('limits', () => {
  const nested = (depth) =>
    depth === 0 ? { 'laplace.ts': code() } : { 'w.zip': zipOf(nested(depth - 1)) };
  const deep = (depth) => ({ [`${'d/'.repeat(depth)}laplace.ts`]: code() });
  const large = ' '.repeat(limits.codeFileBytes);

  test('work at the limits is read', async () => {
    for (const files of [
      nested(limits.zipDepth),
      deep(limits.folderDepth),
      { 'laplace.ts': large },
    ]) {
      expect((await workOf(files)).answers.laplace).not.toHaveProperty('refusal');
    }
  });

  test.each([
    ['zips-too-deep', () => nested(limits.zipDepth)],
    ['too-deep', () => deep(5000)],
    ['too-many-files', () => many(limits.files + 1, (index) => [`${index}.txt`, ''])],
    ['too-much-code', () => many(9, (index) => [`${index}/laplace.ts`, large])],
  ])('%s', async (id, files) => {
    const work = await besideBo({ 'ada/w.zip': zipOf(files()) });
    expect(work).toMatchObject({ files: [], refusal: { id, review: true } });
  });

  test('a huge zip is refused unread', async () => {
    const folder = folderWith({ 'w.zip': '' });
    truncateSync(join(folder, 'w.zip'), limits.zipBytes + 1);
    expect((await workAt(folder)).refusal.id).toBe('zips-too-large');
  });

  test('a huge file costs only the exercise that needs it', async () => {
    const work = await workOf({
      'laplace.ts': `${large} `,
      'bundle.js': `${large} `,
      'poisson.ts': `import './laplace'`,
      'normal.ts': code(),
    });
    expect(work.answers.laplace.refusal).toMatchObject({
      id: 'file-too-large',
      file: 'laplace.ts',
    });
    expect(work.answers.poisson.refusal).toEqual(work.answers.laplace.refusal);
    expect(work.answers.normal).toEqual({ path: 'normal.ts', notes: [] });
    expect(flagsOf(work)).toEqual(['file-too-large', 'unmatched-file']);
  });

  test('an entry that understates its size is stopped', async () => {
    const zip = zipOf({ 'laplace.ts': large.repeat(4) });
    zip.writeUInt32LE(100, zip.indexOf('PK\x01\x02') + 24);
    expect((await workOf({ 'w.zip': zip })).answers.laplace.refusal.id).toBe('unreadable-file');
  });

  test('node_modules does not count', async () => {
    const modules = many(limits.files + 1, (index) => [`node_modules/${index}.js`, '']);
    const work = await workOf({
      'w.zip': zipOf({ ...modules, 'laplace.ts': code() }, { level: 0 }),
    });
    expect(chosen(work)).toEqual({ laplace: 'w.zip/laplace.ts' });
  });

  test('a flood of stray files gives a short list', async () => {
    const { notes } = await workOf(many(100, (index) => [`stray${index}.ts`, '']));
    expect(notes).toHaveLength(21);
    expect(notes[20].message).toContain('60 more');
  });
});

test('work can be read again, and by many at once', async () => {
  const files = many(30, (index) => [`s${index}/w.zip`, zipOf({ 'laplace.ts': code(index) })]);
  const { submissions, close } = await readClass(zipFileWith(files), { say, exclude: [] });
  const twice = [...submissions, ...submissions];
  const works = await Promise.all(twice.map(({ read }) => read(ids)));
  close();
  expect(works.map((work) => textOf(work, 'laplace'))).toEqual(
    twice.map(({ id }) => code(id.slice(1))),
  );
});
