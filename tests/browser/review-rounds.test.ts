import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, lines, montegrade, readResults } from '../support/command';
import { useBrowser } from './browser';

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
const chips = (page) => page.locator('.chip b').allTextContents();

async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('s')]);
  return readFileSync(await download.path(), 'utf8');
}

async function type(page, keys) {
  await page.keyboard.type(keys);
  await page.keyboard.press('Escape');
}

beforeAll(() => ['first', 'second', 'again'].forEach((name) => grade(`${name} --out out-${name}`)));

test('a group gets only what was just typed, and another decision is replaced only on consent', async () => {
  const { page, errors } = await open(reviewOf('first'));
  await page.keyboard.press('a');
  expect(await page.locator('#hint').textContent()).toContain('Type a mark or a comment first');
  const questions = [];
  page.once('dialog', (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  await type(page, 'm6');
  await page.keyboard.press('a');
  expect([await chips(page), questions]).toEqual([
    ['6 ✎', '6 ✎', 'EX'],
    [expect.stringMatching(/\n\ngus · EX$/)],
  ]);

  page.once('dialog', (dialog) => dialog.accept());
  await type(page, 'm7');
  await page.keyboard.press('a');
  const file = await saved(page);
  expect(file.split('\r\n').slice(1, -1)).toEqual([
    '"fay","total",1,,"","Week 9",""',
    '"eve","late",EX,,"","Monte Carlo exercises",""',
    '"eve","exponential",7,,"","Monte Carlo exercises","See me about your absence"',
    '"fay","exponential",7,,"","Monte Carlo exercises","Neat"',
    '"gus","exponential",7,,"","Monte Carlo exercises",""',
  ]);
  writeFileSync(join(course, 'saved.csv'), file);
  grade('first --out out-saved --overrides saved.csv --overrides a.csv');
  expect(readResults(join(course, 'out-saved')).students.map(({ score }) => score)).toEqual([
    7, 7, 7, 0,
  ]);
  expect(errors).toEqual([]);
});

test('a decision stays with the work that it was made on', async () => {
  const { page, errors } = await open(reviewOf('first'));
  const visit = (name) => page.goto(page.url().replace(/out-\w+/, `out-${name}`));
  const status = () => page.locator('#status').textContent();
  await type(page, 'm6');
  await type(page, 'jjm5');
  await type(page, '/hal');
  await type(page, 'm4');
  expect(await status()).toMatch(/ 3$/);

  await visit('second');
  expect(await status()).toBe('No changes');
  expect(await saved(page)).not.toMatch(/,[456],/);
  await type(page, 'm9');

  // Only Gus has handed in again.
  await visit('again');
  expect((await saved(page)).match(/"\w+","\w+",[4-9]/g)).toEqual([
    '"eve","exponential",6',
    '"hal","total",4',
  ]);
  await visit('first');
  expect(await chips(page)).toEqual(['6 ✎', '2.5 ✎', '5']);
  expect(await page.locator('#reading .notice').first().textContent()).toMatch(/other work.* 1$/);
  expect(errors).toEqual([]);
});

test('what an older page kept in the browser opens once, with a notice', async () => {
  const { page } = await open(reviewOf('first'));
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
  expect(await page.locator('#reading .notice').first().textContent()).toContain('older version');
  await page.goto(page.url().replace('out-first', 'out-second'));
  expect((await chips(page))[2]).toBe('EX');
});
