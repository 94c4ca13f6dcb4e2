import { join } from 'node:path';
import { folderWith } from '../../../support/command';
import { chosen, code, workAt, zipFileWith } from './reading';

const folder = () =>
  folderWith({
    'src/laplace.ts': `import '../lib/h'; import './absent'; import '../../../absent/x';`,
    'src/normal.ts': code(),
    'src/attempt.ts': code(),
    'lib/h.ts': `import './deeper';`,
    'lib/deeper.js': '',
    'essay.pdf': '',
  });

test('a zip reads like the folder that it holds', async () => {
  const files = { 'laplace.ts': code(), 'src/Normal.ts': code() };
  expect(await workAt(zipFileWith(files))).toEqual(await workAt(folderWith(files)));
});

test('one file is the only answer, and brings what it imports', async () => {
  const work = await workAt(join(folder(), 'src', 'laplace.ts'));
  expect(chosen(work)).toEqual({ laplace: 'laplace.ts' });
  expect(work.files.map(({ stem }) => stem)).toEqual(['../lib/deeper', '../lib/h', 'laplace']);
  expect(work.notes).toEqual([]);
});

test('a file of any name answers the one exercise asked for', async () => {
  const path = join(folder(), 'src', 'attempt.ts');
  expect(chosen(await workAt(path, { only: ['poisson'] }))).toEqual({ poisson: 'attempt.ts' });
  await expect(workAt(path)).rejects.toMatchObject({ key: 'intake.whichExercise' });
});

test('an excluded folder is not read', async () => {
  const path = folder();
  expect((await workAt(path, { exclude: [join(path, 'src')] })).answers).toEqual({});
});

test.each([
  ['absent.ts', 'intake.noSuchPath'],
  ['essay.pdf', 'intake.notCodeOrZip'],
])('%s is a wrong call', async (name, key) => {
  await expect(workAt(join(folder(), name))).rejects.toMatchObject({ name: 'UsageError', key });
});
