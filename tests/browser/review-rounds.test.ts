import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, lines, montegrade, readResults, root } from '../support/command';
import { useBrowser } from './browser';
import { chips, press, saved } from './review-page';

const open = useBrowser();
const answer = (
  name,
) => `export function sample(rng: () => number, { lambda }: { lambda: number }): number {
  return -Math.log(1 - rng()) * lambda; // ${name}
}\n`;
const classOf = (folder, names, label = folder) =>
  Object.fromEntries(
    names.map((name) => [`${folder}/${name}/exponential.ts`, answer(label + name)]),
  );
const NAMES = ['eve', 'fay', 'gus'];
const course = folderWith({
  ...classOf('first', NAMES),
  ...classOf('second', NAMES),
  ...classOf('again', ['eve', 'fay'], 'first'),
  ...classOf('again', ['gus']),
  'roster.csv': lines(
    'id,submitted at',
    'eve,2027-02-03',
    'fay,2027-01-30',
    'gus,2027-01-30',
    'hal,',
  ),
  'a.csv': lines(
    'student,exercise,points,reason',
    'eve,exponential,,See me about your absence',
    'fay,exponential,,Neat',
  ),
  'b.csv': lines(
    'student,exercise,points,assignment',
    'gus,exponential,EX,',
    'eve,late,EX,',
    'fay,total,1,Week 9',
  ),
  'assignment.json': JSON.stringify({
    exercises: ['exponential'],
    seed: 'rounds',
    roster: 'roster.csv',
    overrides: ['a.csv', 'b.csv'],
    due: '2027-02-01',
    timeZone: 'UTC',
    latePenaltyPerDay: 0.1,
  }),
});

function grade(line) {
  const args = `grade ${line} --assignment assignment.json --jobs 1`.split(' ');
  expect(montegrade(args, { cwd: course })).toMatchObject({ status: 0 });
}

const reviewOf = (name) => join(course, `out-${name}`, 'review.html');

beforeAll(() => ['first', 'second', 'again'].forEach((name) => grade(`${name} --out out-${name}`)));

/** The student, the exercise and the points of each row that the page saves. */
const savedMarks = async (page) =>
  (await saved(page))
    .split('\r\n')
    .slice(1, -1)
    .map((row) => row.split(',', 3).join());

async function openAs(marker, file) {
  const opened = await open(file);
  await opened.page.fill('#marker', marker);
  await press(opened.page, '⎋');
  return {
    ...opened,
    visit: (name, page = opened.page) =>
      page.goto(opened.page.url().replace(/out-\w+/, `out-${name}`)),
  };
}

test('a group gets only what was just typed, and another decision is replaced only on consent', async () => {
  const { page, errors } = await openAs('Ann', reviewOf('first'));
  await press(page, 'a');
  expect(await page.locator('#hint').textContent()).toContain('Type a mark or a comment first');
  const questions = [];
  page.once('dialog', (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  await press(page, 'm6⎋a');
  expect([await chips(page), questions]).toEqual([
    ['6 ✎', '6 ✎', 'EX'],
    [expect.stringMatching(/\n\ngus · EX$/)],
  ]);

  page.once('dialog', (dialog) => dialog.accept());
  await press(page, 'm7⎋a');
  const file = await saved(page);
  expect(
    file
      .split('\r\n')
      .slice(1, -1)
      .map((row) => row.split(',', 9).join()),
  ).toEqual([
    'eve,exponential,7,,,See me about your absence,Ann,,Monte Carlo exercises',
    'fay,exponential,7,,,Neat,Ann,,Monte Carlo exercises',
    'gus,exponential,7,,,,Ann,,Monte Carlo exercises',
  ]);
  writeFileSync(join(course, 'saved.csv'), file);
  grade('first --out out-saved --overrides saved.csv --overrides a.csv --overrides b.csv');
  expect(readResults(join(course, 'out-saved')).students.map(({ score }) => score)).toEqual([
    7, 7, 7, 0,
  ]);
  expect(errors).toEqual([]);
});

test('a second round saves the marker’s decisions of both rounds', async () => {
  const { page } = await openAs('Ann', reviewOf('saved'));
  await press(page, 'jjm');
  await page.keyboard.press('Backspace');
  await press(page, '⎋');
  writeFileSync(join(course, 'saved.csv'), await saved(page));
  grade('first --out out-saved --overrides saved.csv --overrides a.csv --overrides b.csv');
  expect(readResults(join(course, 'out-saved')).students.map(({ score }) => score)).toEqual([
    7, 7, 2.5, 0,
  ]);
  await page.reload();
  expect(await savedMarks(page)).toEqual([
    'eve,exponential,7',
    'fay,exponential,7',
    'gus,exponential,',
  ]);
});

test('a decision stays with the work that it was made on', async () => {
  const { page, errors, visit } = await openAs('Ann', reviewOf('first'));
  const status = () => page.locator('#status').textContent();
  await press(page, 'm6⎋jjm5⎋/hal⎋m4⎋');
  expect(await status()).toMatch(/ 3$/);

  await visit('second');
  expect([await status(), await savedMarks(page)]).toEqual(['No changes', []]);
  await press(page, 'm9⎋');

  // Only Gus has handed in again.
  await visit('again');
  expect(await savedMarks(page)).toEqual(['eve,exponential,6', 'hal,total,4']);
  await visit('first');
  await page.click('.group');
  expect(await chips(page)).toEqual(['6 ✎', '2.5 ✎', '5']);
  expect(await page.locator('#set-aside summary').textContent()).toMatch(/other work.* 1$/);
  expect(errors).toEqual([]);
});

test('tabs of two runs keep each other’s edits, over a change of language, and show a conflict', async () => {
  grade('first --out out-french --lang fr --overrides b.csv');
  const { page, visit } = await openAs('Ann', reviewOf('first'));
  const french = await page.context().newPage();
  await visit('french', french);
  await press(page, 'jjm5⎋');
  await press(french, 'm8⎋');
  await page.waitForSelector('#conflicts:has-text("eve")');
  await press(page, 'km3⎋u');
  await french.reload();
  expect(await chips(french)).toEqual(['8', '2,5', '5']);
});

test('what the released page kept in the browser opens once, with a notice', async () => {
  const { page, visit } = await openAs('Ann', reviewOf('first'));
  const { key } = JSON.parse(await page.locator('#data').textContent());
  const change = {
    decision: { mark: '8', comment: '', file: '' },
    replaces: '[{"excused":true},"",""]',
  };
  const stored = JSON.stringify({
    formatVersion: 1,
    changes: [['["gus","exponential"]', change]],
    isSaved: false,
  });
  await page.evaluate(
    ([name, value]) => localStorage.setItem(name, value),
    [`montegrade-review-${key}`, stored],
  );
  await page.reload();
  expect((await chips(page))[2]).toBe('8');
  expect(await page.locator('#notices').textContent()).toContain('older version');
  await visit('second');
  expect((await chips(page))[2]).toBe('EX');
});

test.each(['written', 'written-a704e74'])(
  'a whole copy of the templates of %s gives a working page',
  async (release) => {
    cpSync(
      join(root, 'tests', 'release', 'fixtures', release, 'templates'),
      join(course, release),
      { recursive: true },
    );
    grade(`first --out out-second --templates ${release}`);
    const { page, errors } = await openAs('Ann', reviewOf('second'));
    await press(page, 'm6⎋');
    expect([await savedMarks(page), errors]).toEqual([['eve,exponential,6'], []]);
  },
);
