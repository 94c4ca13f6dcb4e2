import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { folderWith, montegrade, readResults, solution } from '../support/command';
import { accessibilityViolations, useBrowser } from './browser';
import { saved } from './review-page';

const open = useBrowser();
const COMMENT = '=1+1 <b>bold</b>, "quoted" </script>';
const NAMES = ['Ada Example', 'Bo Sample', 'Cy Specimen', 'Di Placeholder'];
const slipped = (rate) => `// </script><img src=x>
export function sample(rng: () => number, { lambda }: { lambda: number }): number {
  const ${rate} = lambda;
  return -Math.log(1 - rng()) * ${rate};
}\n`;
const answers = [slipped('rate'), slipped('speed'), solution('exponential')];

const course = folderWith({
  ...Object.fromEntries(
    answers.map((text, at) => [
      `class/${NAMES[at]}_${at + 1}_assignsubmission_file/exponential.ts`,
      text,
    ]),
  ),
  'worksheet.csv': [
    'Identifier,Full name,Status,Grade,Maximum Grade,Feedback comments',
    ...NAMES.map((name, at) => `Participant ${at + 1},${name},Submitted for grading,,10,`),
  ].join('\n'),
  'overrides.csv': 'student,exercise,points,reason\nCy Specimen,total,9,Agreed\n',
  'assignment.json': JSON.stringify({
    exercises: ['exponential'],
    seed: 'review',
    roster: 'worksheet.csv',
    overrides: 'overrides.csv',
  }),
});
const read = (...path) => readFileSync(join(course, ...path), 'utf8');
const run = (line) =>
  expect(
    montegrade([...line.split(' '), '--assignment', 'assignment.json'], { cwd: course }),
  ).toMatchObject({ status: 0 });
const review = join(course, 'reports', 'review.html');

beforeAll(() => run('grade class --jobs 1'));

test('merged shards give the same review page', () => {
  for (const index of [1, 2]) run(`grade class --jobs 1 --shard ${index}/2 --out shard-${index}`);
  run('merge shard-1 shard-2 --out merged');
  for (const file of ['review.html', 'results.json'])
    expect(read('merged', file)).toBe(read('reports', file));
});

test('a withheld mark is not shown as a zero for work that never came', () => {
  const page = read('reports', 'students', '4.html');
  expect(page).toContain('No mark yet');
  expect(page).not.toMatch(/No work was received|<b>0<\/b>/);
});

test('a group is reviewed from the keyboard, and the saved file gives the marks', async () => {
  const { page, errors, requests } = await open(review, { colorScheme: 'dark' });
  await page.keyboard.press('n');
  expect(await page.locator('.chip bdi').allTextContents()).toEqual(NAMES.slice(0, 2));
  expect(await page.locator('#diff .added').textContent()).toContain('/ rate');
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.type('m11');
  expect(await page.locator('[name=mark]').getAttribute('aria-invalid')).toBe('true');
  await page.keyboard.press('Escape');
  await page.keyboard.type('m7,5');
  await page.keyboard.press('Tab');
  await page.keyboard.type(COMMENT);
  await page.keyboard.press('Escape');
  await page.keyboard.type('ajm+2');
  await page.reload();
  expect(await page.locator('.chip b').allTextContents()).toEqual(['7.5 ✎', '4.5 ✎']);
  page.once('dialog', (dialog) => dialog.accept('Ann'));
  writeFileSync(join(course, 'ann.csv'), await saved(page));
  expect(read('ann.csv')).toContain(`"'=1+1`);
  expect([errors, requests.filter((url) => !/^(file|blob):/.test(url))]).toEqual([[], []]);

  run('grade class --jobs 1 --overrides overrides.csv --overrides ann.csv');
  const { students } = readResults(join(course, 'reports'));
  // The slipped answer keeps a quarter of the points, for its method.
  expect(students.map(({ score }) => score)).toEqual([7.5, 2.5 + 2, 9, null]);
  const sheet = Papa.parse(read('reports', 'moodle-grades.csv'), {
    header: true,
    skipEmptyLines: true,
  }).data;
  expect(sheet.map((row) => row.Grade)).toEqual(['7.50', '4.50', '9.00', '']);
  expect(sheet[1]['Feedback comments']).toMatch(/^montegrade.*1\+1 &lt;b&gt;bold&lt;\/b&gt;/);
  for (const { report } of students.slice(0, 2)) {
    const own = (await open(join(course, 'reports', report))).page;
    expect(await own.locator('.exercise .notice').textContent()).toContain(COMMENT);
  }

  await page.reload();
  expect(await page.locator('#status').textContent()).toBe('No changes');
  expect(await page.locator('.chip b').allTextContents()).toEqual(['7.5 ✎', '4.5 ✎']);
});
