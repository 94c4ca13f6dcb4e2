import iconv from 'iconv-lite';
import { zipOf } from '../../../support/zip';
import { allNotes, chosen, code, flagsOf, textOf, workOf } from './reading';

const starter = `export function sample(f: (x: number) => number) {
  // Must return one draw.
  throw new Error('TODO');
}`;

describe('finding the answer', () => {
  test('a clean file needs no note', async () => {
    expect(await workOf({ 'laplace.ts': code() })).toEqual({
      files: [{ path: 'laplace.ts', stem: 'laplace', language: 'ts', text: code() }],
      answers: { laplace: { path: 'laplace.ts', notes: [] } },
      notes: [],
    });
  });

  test.each([
    ['Laplace.TS', 'laplace'],
    ['laplace (1).ts', 'laplace'],
    ['laplace(2).ts', 'laplace'],
    ['laplace - Copie (2).ts', 'laplace'],
    ['laplace copy 2.ts', 'laplace'],
    ['Copy of laplace.ts', 'laplace'],
    ['laplace_v2_final.ts', 'laplace'],
    ['laplace.ts.txt', 'laplace'],
    ['laplace.ts-1.txt', 'laplace'],
    ['laplace.ts (1).txt', 'laplace'],
    ['laplace-1.ts.txt', 'laplace'],
    ['laplace.ts.ts', 'laplace'],
    ['laplace.js', 'laplace'],
    ['laplace.mjs', 'laplace'],
    ['ex3_laplace.ts', 'laplace'],
    ['my work/src/laplace.ts', 'laplace'],
    ['laplace/index.ts', 'laplace'],
    ['normal_laplace.ts', 'normal-laplace'],
    ['normalLaplace.ts', 'normal-laplace'],
    ['Normal Laplace.ts', 'normal-laplace'],
    ['normal-laplace-1.ts', 'normal-laplace'],
    ['poisson-2.ts', 'poisson'],
    ['poisson-inversion-2.ts', 'poisson-inversion'],
    ['gaussian2D.ts', 'gaussian-2d'],
  ])('%s answers %s, with a note and no flag', async (path, id) => {
    const work = await workOf({ [path]: code() });
    expect(chosen(work)).toEqual({ [id]: path });
    expect(work.answers[id].notes).toEqual([expect.objectContaining({ file: path })]);
    expect(flagsOf(work)).toEqual([]);
  });

  test.each([
    ['laplase.ts', 'laplace'],
    ['normal-laplase.ts', 'normal-laplace'],
    ['truncated-normal.ts', 'normal'],
    ['gaussian-2.ts', 'gaussian-2d'],
    ['ada_example_laplace.ts', 'laplace'],
  ])('%s answers nothing, and is flagged as near %s', async (path, id) => {
    const work = await workOf({ [path]: code() });
    expect(work.answers).toEqual({});
    expect(work.notes).toEqual([
      {
        id: 'unmatched-file',
        file: path,
        review: true,
        message: expect.stringContaining(` ${id}.ts`),
      },
    ]);
  });

  test('names that are also properties of objects are only names', async () => {
    const work = await workOf({ '__proto__.ts': code(), 'constructor/toString.ts': code() });
    expect(flagsOf(work)).toEqual(['unmatched-file', 'unmatched-file']);
  });

  test('files that are not code are mentioned, and flagged if they stand for an answer', async () => {
    const work = await workOf({
      'essay.pdf': '',
      'normal.py': '',
      'laplace.png': '',
      'laplace.ts': code(),
    });
    expect(work.notes).toMatchObject([
      { id: 'not-code', file: 'normal.py', review: true },
      { id: 'other-files', message: expect.stringContaining('essay.pdf, laplace.png') },
    ]);
    expect(work.files).toHaveLength(1);
  });

  test('the handout and what tools leave are neither answers nor worth a note', async () => {
    const litter = [
      '.montegrade/exercises/normal/starter.ts', '.git/HEAD', '.github/workflows/check.yml', '.gitlab-ci.yml',
      'node_modules/x/normal.js', 'dist/normal.js', 'reports/index.html', 'statements/normal.md',
      '__MACOSX/._normal.ts', '._normal.ts', '.DS_Store', 'Thumbs.db', 'normal.ts~',
      'normal.test.ts', 'exercises.test.js', 'normal.d.ts', 'jest.config.js', 'jest.config.json',
      'package.json', 'package-lock.json', 'tsconfig.json', 'README.md',
      'out/.montegrade', 'out/results.json',
    ]; // prettier-ignore
    const files = Object.fromEntries(litter.map((path) => [path, code()]));
    const clean = await workOf({ 'laplace.ts': code() });
    expect(await workOf({ ...files, 'laplace.ts': code() })).toEqual(clean);
  });

  test('a zipped handout is not mistaken for an output folder', async () => {
    const work = await workOf({ 'repo/.montegrade/x': '', 'repo/laplace.ts': code() });
    expect(chosen(work)).toEqual({ laplace: 'repo/laplace.ts' });
  });

  test('zips within zips are opened', async () => {
    const inner = zipOf({ 'work/src/laplace.ts': code(7), '__MACOSX/work/src/._laplace.ts': '' });
    const work = await workOf({ 'a.zip': zipOf({ 'b.ZIP': inner }) });
    expect(chosen(work)).toEqual({ laplace: 'a.zip/b.ZIP/work/src/laplace.ts' });
    expect(textOf(work, 'laplace')).toBe(code(7));
  });
});

describe('choosing between files', () => {
  test.each([
    ['laplace.ts', 'laplace (1).ts'],
    ['laplace.ts', 'laplace.js'],
    ['laplace.ts', 'laplace.ts.txt'],
    ['laplace.ts', 'a/laplace.ts'],
    ['Laplace.ts', 'laplace.js'],
    ['laplace (10).ts', 'laplace (9).ts'],
    ['src/laplace.ts', 'old/laplace.ts'],
    ['a/laplace.ts', 'b/laplace.ts'],
  ])('%s wins over %s, with a flag', async (winner, loser) => {
    const work = await workOf({ [loser]: code(1), [winner]: code(2) });
    expect(textOf(work, 'laplace')).toBe(code(2));
    expect(flagsOf(work)).toEqual(['several-files']);
    expect(allNotes(work).at(-1).message).toContain(`not ${loser}`);
  });

  test.each([[starter], ['']])('work wins over a file left blank', async (blank) => {
    const work = await workOf({ 'laplace.ts': blank, 'src/laplace (1).ts': code() });
    expect(chosen(work)).toEqual({ laplace: 'src/laplace (1).ts' });
  });

  test('an answer written as an arrow is not blank', async () => {
    const arrow = `const fail = () => { throw new Error('a'); };\nexport const sample = (rng) => rng();`;
    const work = await workOf({ 'laplace.ts': arrow, 'laplace (1).ts': code() });
    expect(chosen(work)).toEqual({ laplace: 'laplace.ts' });
    expect(flagsOf(work)).toEqual(['several-files']);
  });

  test('identical copies raise no flag', async () => {
    expect(flagsOf(await workOf({ 'laplace.ts': code(), 'laplace (1).ts': code() }))).toEqual([]);
  });
});

describe('imported files', () => {
  const stems = (work) => Object.fromEntries(work.files.map(({ path, stem }) => [path, stem]));

  test('are followed, under the names that the imports use', async () => {
    const work = await workOf({
      'src/laplace.ts': `import './helpers.js'; import '../lib'; import './step-1'; import './step-2'`,
      'src/helpers (1).ts.txt': `const { a } = require("./laplace"); import type { P } from './types';`,
      'src/types.d.ts': '',
      'src/step-1.ts': '',
      'src/step-2.ts': '',
      'lib/index.ts': '',
    });
    expect(stems(work)).toEqual({
      'lib/index.ts': 'lib/index',
      'src/helpers (1).ts.txt': 'src/helpers',
      'src/laplace.ts': 'src/laplace',
      'src/step-1.ts': 'src/step-1',
      'src/step-2.ts': 'src/step-2',
      'src/types.d.ts': 'src/types',
    });
    expect(work.notes).toEqual([]);
  });

  test('another answer is imported by its exercise’s name, whatever its own', async () => {
    const work = await workOf({
      'poisson.ts': `import './normal-laplace'; ${code()}`,
      'normalLaplace (1).ts': code(),
    });
    expect(stems(work)['normalLaplace (1).ts']).toBe('normal-laplace');
  });

  test('a doubt about which is meant is flagged', async () => {
    const work = await workOf({
      'laplace.ts': `import './h'`,
      'h.ts': code(1),
      'h (1).ts': code(2),
    });
    expect(stems(work)).toEqual({ 'laplace.ts': 'laplace', 'h.ts': 'h' });
    expect(flagsOf(work)).toEqual(['several-helpers']);
  });

  test('are still found when uploading has flattened the folders', async () => {
    const work = await workOf({ 'laplace.ts': `import './lib/h'`, 'h.ts': code() });
    expect(stems(work)).toEqual({ 'laplace.ts': 'laplace', 'h.ts': 'h' });
    expect(work.notes).toEqual([]);
  });
});

describe('text', () => {
  const text = `// Loi de Laplace, densité à l’origine\n${code()}`;

  test.each([
    ['a byte-order mark', `\uFEFF${text}`, []],
    ['CRLF', text.replaceAll('\n', '\r\n'), []],
    ['CR', text.replaceAll('\n', '\r'), []],
    ['UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true }), ['assumed-encoding']],
    ['big-endian UTF-16', iconv.encode(text, 'utf-16be'), ['assumed-encoding']],
    ['Windows-1252', iconv.encode(text, 'windows-1252'), ['assumed-encoding']],
  ])('with %s reads like the clean file', async (_, bytes, notes) => {
    const work = await workOf({ 'laplace.ts': bytes });
    expect(textOf(work, 'laplace')).toBe(text);
    expect(allNotes(work).map(({ id }) => id)).toEqual(notes);
  });
});
