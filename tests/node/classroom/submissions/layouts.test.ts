import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../../support/command';
import { patched, zipOf } from '../../../support/zip';
import { chosen, classAt, code, flagsOf, textOf, zipFileWith } from './reading';

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const idsOf = ({ students }) => students.map(({ id }) => id);
const summary = ({ students }) =>
  students.map(({ id, name, late, work }) => [id, name, late, textOf(work, 'laplace')]);

const metadata = `---
submission_71:
  :submitters:
  - :name: Ada Example
    :sid: '007'
    :email: ada@example.org
  - :name: Bo Sample
    :sid:
    :email: bo@example.org
  :created_at: 2030-01-02 03:04:05.678 Z
  :results:
    output: !binary |-
      AAEC
  :history: []
submission_72:
  :score: 0.0
  :submitters:
  - :name: Ada Example
    :sid: 12
`;

const namesakes = [
  ['11', 'Ada Example', false, code(1)],
  ['12', 'Ada Example', false, code(2)],
];
const moodle = (end) => ({
  [`Ada Example_11_assignsubmission_file${end}laplace.ts`]: code(1),
  [`Ada Example_11_assignsubmission_onlinetext${end}onlinetext.html`]: '<p>Hello</p>',
  [`Ada Example_12_assignsubmission_file${end}my_work.zip`]: zipOf({ 'tp/laplace.ts': code(2) }),
});

const downloads = [
  [
    'folders',
    'folders',
    {
      'ada/laplace.ts': code(1),
      'Bo/src/laplace.ts': code(2),
      'cy.zip': zipOf({ 'laplace.ts': code(3) }),
    },
    [
      ['Bo', 'Bo', false, code(2)],
      ['ada', 'ada', false, code(1)],
      ['cy', 'cy', false, code(3)],
    ],
  ],
  ['Moodle 4.1', 'moodle', moodle('/'), namesakes],
  ['Moodle 3', 'moodle', moodle('_/'), namesakes],
  ['Moodle without folders', 'moodle', moodle('_'), namesakes],
  [
    'Canvas',
    'canvas',
    {
      'exampleada_11_900_laplace.ts': code(0),
      'exampleada_11_1000_laplace-1.ts': code(1),
      'exampleada_LATE_12_901_2030_01_laplace.zip': zipOf({ 'laplace.ts': code(2) }),
    },
    [
      ['11', 'exampleada', false, code(1)],
      ['12', 'exampleada', true, code(2)],
    ],
  ],
  [
    'anonymous Canvas',
    'canvas',
    { 'anon_11_900_laplace.ts': code(1), 'LATE_anon_xK3f9_901_laplace.ts': code(2) },
    [
      ['11', 'anon 11', false, code(1)],
      ['xK3f9', 'anon xK3f9', true, code(2)],
    ],
  ],
  [
    'Gradescope',
    'gradescope',
    {
      'submission_metadata.yml': metadata,
      'submission_71/laplace.ts': code(1),
      'submission_72/laplace.ts': code(2),
    },
    [
      ['007', 'Ada Example', false, code(1)],
      ['12', 'Ada Example', false, code(2)],
      ['bo@example.org', 'Bo Sample', false, code(1)],
    ],
  ],
];

describe.each(downloads)('%s', (_, layout, files, expected) => {
  test('is recognised', async () => {
    const found = await classAt(folderWith(files));
    expect(found).toMatchObject({ layout, notes: [] });
    expect(summary(found)).toEqual(expected);
  });

  test('reads the same zipped, wrapped and in another order', async () => {
    const { students } = await classAt(folderWith(files));
    const reversed = Object.fromEntries(Object.entries(files).reverse());
    for (const path of [
      zipFileWith(files),
      zipFileWith(reversed),
      zipFileWith({ ...within('export', files), '__MACOSX/export/._x': '' }),
      folderWith(within('export', files)),
      folderWith({ 'download.zip': zipOf(files), 'roster.csv': '' }),
    ]) {
      expect((await classAt(path)).students).toEqual(students);
    }
  });
});

describe('a class of folders', () => {
  test.each([
    [{ 'ada/laplace.ts': code() }],
    [{ 'ada/src/laplace.ts': code() }],
    [{ 'ada/homework/laplace.ts': code() }],
    [{ 'ada/laplace/laplace.ts': code(), 'ada/normal/normal.ts': code() }],
    [{ 'ada/laplace/index.ts': code(), 'ada/normal/index.ts': code() }],
    [{ 'ada/ex1/laplace.ts': code(), 'ada/ex2/normal.ts': code() }],
    [{ 'ada/src/laplace.ts': code(), 'ada/old/laplace.ts': code() }],
    [{ 'ada/work.zip': zipOf({ 'laplace.ts': code() }) }],
  ])('may have a single student (%#)', async (files) => {
    expect(idsOf(await classAt(folderWith(files)))).toEqual(['ada']);
    expect(idsOf(await classAt(zipFileWith(files)))).toEqual(['ada']);
  });

  test('of one student, zipped with its folder, is still that student', async () => {
    const zip = zipFileWith({ 'class/ada/laplace.ts': code() }, 'class.zip');
    expect(idsOf(await classAt(zip))).toEqual(['ada']);
  });

  test('keeps an empty folder, and any name, as a student', async () => {
    const folder = folderWith({ '__proto__/laplace.ts': code(), 'dist/laplace.ts': code() });
    mkdirSync(join(folder, 'empty'));
    const found = await classAt(folder);
    expect(idsOf(found)).toEqual(['__proto__', 'dist', 'empty']);
    expect(found.students[2].work).toEqual({ files: [], answers: {}, notes: [] });
  });

  test('skips excluded and output folders, but not a student with a handout', async () => {
    const folder = folderWith({
      'ada/.montegrade/x': '',
      'ada/laplace.ts': code(),
      'bo/.montegrade/x': '',
      'bo/package.json': '{}',
      'mine/normal/starter.ts': code(),
      'earlier/.montegrade': '',
      'earlier/moodle-feedback.zip': '',
      'copied/results.json': '{}',
      'copied/grades.csv': '',
      '.git/HEAD': '',
    });
    const found = await classAt(folder, [join(folder, 'mine')]);
    expect(idsOf(found)).toEqual(['ada', 'bo']);
    expect(found.notes).toMatchObject([{ message: expect.stringContaining('copied, earlier') }]);
  });

  test('reports what belongs to no student', async () => {
    const files = {
      'ada/laplace.ts': code(),
      'laplace.ts': code(),
      'data_2030_01_x.csv': '',
      '.bo/laplace.ts': code(),
    };
    const found = await classAt(folderWith(files));
    expect(found.layout).toBe('folders');
    expect(found.notes).toMatchObject([
      { id: 'stray-files', review: true, message: expect.stringContaining('x.csv, laplace.ts') },
      { id: 'hidden-folders', review: true, message: expect.stringContaining('.bo') },
    ]);
  });

  test('tells a folder from a zip of the same name', async () => {
    const files = { 'ada/laplace.ts': code(1), 'ada.zip': zipOf({ 'laplace.ts': code(2) }) };
    const found = await classAt(folderWith(files));
    expect(summary(found).map(([id, , , text]) => [id, text])).toEqual([
      ['ada', code(1)],
      ['ada (2)', code(2)],
    ]);
    expect(found.notes).toMatchObject([{ id: 'repeated-id', review: true }]);
  });
});

describe('downloads', () => {
  test('a folder added by hand is graded and flagged', async () => {
    const found = await classAt(folderWith({ ...moodle('/'), 'by mail/laplace.ts': code() }));
    expect(idsOf(found)).toEqual(['11', '12', 'by mail']);
    expect(found.notes).toMatchObject([{ id: 'added-folders', review: true }]);
  });

  test('one student’s files cannot change the layout', async () => {
    const files = {
      'ada/x_1_assignsubmission_file/laplace.ts': code(),
      'bo/submission_metadata.yml': '[',
    };
    expect(idsOf(await classAt(folderWith(files)))).toEqual(['ada', 'bo']);
  });

  test('a lone student’s dated files are not a Canvas download', async () => {
    const files = {
      'ada/src/laplace.ts': code(),
      'ada/run_2030_01_a.png': '',
      'ada/run_2030_01_b.png': '',
    };
    expect(idsOf(await classAt(folderWith(files)))).toEqual(['ada']);
  });

  test('Canvas: the latest upload of a helper is the one imported', async () => {
    const { students } = await classAt(
      folderWith({
        'a_1_10_laplace.ts': `import './h'`,
        'a_1_11_h.ts': code(1),
        'a_1_12_h-1.ts': code(2),
      }),
    );
    expect(students[0].work.files[0]).toMatchObject({ stem: 'h', text: code(2) });
    expect(flagsOf(students[0].work)).toEqual(['several-helpers']);
  });

  test('Canvas: the latest upload of a zip is the one graded', async () => {
    const zips = ['w', 'w-1', 'w-2'].map((name, turn) => [
      `a_1_${turn + 8}_${name}.zip`,
      zipOf({ 'laplace.ts': code(turn) }),
    ]);
    expect(summary(await classAt(folderWith(Object.fromEntries(zips))))).toEqual([
      ['1', 'a', false, code(2)],
    ]);
  });

  test('Moodle: feedback goes to the folder of the download', async () => {
    for (const [end, folder] of [
      ['/', 'file'],
      ['_/', 'file_'],
      ['_', 'file_'],
    ]) {
      const { students } = await classAt(folderWith(moodle(end)));
      expect(students[0].feedbackFolder).toBe(`Ada Example_11_assignsubmission_${folder}`);
    }
  });
});

describe('names', () => {
  const zip = zipOf({ 'ZoQ HQlYne/laplace.ts': code() });

  test.each([
    ['decomposed Unicode', zipOf({ ['Zoé Hélène/laplace.ts'.normalize('NFD')]: code() })],
    ['the DOS code page', patched(zip, 'ZoQ HQlYne', 'Zo\x82 H\x82l\x8ane')],
    ['Latin-1', patched(zip, 'ZoQ HQlYne', 'Zo\xe9 H\xe9l\xe8ne')],
    [
      'unmarked UTF-8',
      patched(
        zipOf({ 'ZoQQ HQQlYYne/laplace.ts': code() }),
        'ZoQQ HQQlYYne',
        Buffer.from('Zoé Hélène').toString('latin1'),
      ),
    ],
    ['backslashes', zipOf({ 'Zoé Hélène\\laplace.ts': code() })],
    ['a leading ./', zipOf({ './Zoé Hélène/laplace.ts': code() })],
  ])('in a zip, with %s', async (_, bytes) => {
    expect(summary(await classAt(zipFileWith(bytes)))).toEqual([
      ['Zoé Hélène', 'Zoé Hélène', false, code()],
    ]);
  });

  // Other systems do not allow such a name.
  (process.platform === 'linux' ? test : test.skip)('on disk, in an old code page', async () => {
    const folder = folderWith();
    mkdirSync(Buffer.from(`${folder}/Zo\xe9`, 'latin1'));
    writeFileSync(Buffer.from(`${folder}/Zo\xe9/laplace.ts`, 'latin1'), code());
    const { students } = await classAt(folder);
    expect([students[0].id, chosen(students[0].work)]).toEqual(['Zoé', { laplace: 'laplace.ts' }]);
  });
});

test.each([
  ['noSuchPath', () => join(folderWith(), 'absent')],
  ['emptyClass', () => folderWith({ 'README.md': '' })],
  ['emptyClass', () => zipFileWith({})],
  ['notAZip', () => zipFileWith(zipOf({ 'ada/laplace.ts': code() }).subarray(0, 60))],
  ['ownWork', () => folderWith({ 'laplace.ts': code(), 'lib/h.ts': '', 'statements/a.md': '' })],
  ['ownWork', () => folderWith({ 'src/laplace.ts': code() })],
  ['ownWork', () => zipFileWith({ 'laplace.ts': code(), 'figures/a.png': '' })],
  ['ownWork', () => join(folderWith({ 'laplace.ts': code() }), 'laplace.ts')],
  [
    'badMetadata',
    () => folderWith({ 'submission_metadata.yml': '[', 'submission_1/laplace.ts': '' }),
  ],
])('what is no class is refused: %s (%#)', async (key, path) => {
  await expect(classAt(path())).rejects.toMatchObject({ name: 'UsageError', key: `intake.${key}` });
});
