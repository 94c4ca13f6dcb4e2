import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { folderWith, montegrade, readResults, solution } from '../support/command';
import { exponentialWith, labOf } from '../support/lab';
import { accessibilityViolations, findBrowser, unfold } from './browser';

const HOMEWORK = {
  title: { en: 'Homework 1', fr: 'Devoir 1' },
  exercises: [{ id: 'exponential', points: 4 }, 'bernoulli'],
  due: '2027-01-15 23:59',
  timeZone: 'Europe/Paris',
  latePenaltyPerDay: 0.1,
};
const RIGHT = exponentialWith('return -Math.log(rng()) / lambda;');
const SLIP = exponentialWith('return -Math.log(rng()) * lambda;');

let browser;
let file;
let errors;
beforeAll(async () => {
  file = labOf(HOMEWORK);
  browser = await chromium.launch({ executablePath: findBrowser('Chromium') });
});
beforeEach(() => void (errors = []));
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(errors).toEqual([]);
});
afterAll(() => browser?.close());

const newComputer = (options = {}) => browser.newContext({ offline: true, ...options });

/** Opens a lab in a new tab, and gives the means that a script or a screen reader has. */
async function open(computer, path = file, hash = '') {
  const page = await computer.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on(
    'request',
    (request) => /^(file|blob|data):/.test(request.url()) || errors.push(request.url()),
  );
  await page.goto(pathToFileURL(path).href + hash);
  const editor = page.getByRole('textbox', { name: /Your answer|Votre réponse/ });
  const button = (name) => page.getByRole('button', { name });
  const idle = () => page.locator('[data-part=stop]').waitFor({ state: 'hidden', timeout: 60_000 });
  const status = page.getByRole('status');
  return {
    page,
    editor,
    button,
    idle,
    status,
    text: () =>
      editor
        .locator('.cm-line')
        .allTextContents()
        .then((rows) => rows.join('\n')),
    shows: (text) => page.getByText(text).locator('visible=true').first().waitFor(),
    async check(text, name = 'Check') {
      await editor.fill(text);
      await button(name).click();
      await idle();
      return status.textContent();
    },
    async download() {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button('Download').click(),
      ]);
      const saved = join(folderWith(), download.suggestedFilename());
      await download.saveAs(saved);
      return saved;
    },
  };
}

test('a whole homework, from opening the file to `grade` on the download', async () => {
  const lab = await open(await newComputer());
  const { page, button } = lab;
  await lab.shows(
    '14 points in all. Due Friday, 15 January 2027 at 23:59 (Europe/Paris). Late work loses 10%',
  );
  expect(await page.locator('.sheet.current math').count()).toBeGreaterThan(3);

  expect(await lab.check(SLIP.replace('return', 'console.log("<b>hello</b>"); return'))).toBe(
    '✗ failed  1/4',
  );
  await lab.shows('Is λ a rate or a mean here?');
  await lab.shows('<b>hello</b>');
  expect(await page.locator('.faulty').allTextContents()).toEqual([
    expect.stringContaining('* lambda'),
  ]);

  page.once('dialog', (dialog) => dialog.accept('tools'));
  await button('New file').click();
  await lab.editor.fill('export const unit = (rng) => -Math.log(rng());');
  await button('exponential.ts').first().click();
  expect(
    await lab.check(
      `import { unit } from './tools';\n${exponentialWith('return unit(rng) / lambda;')}`,
    ),
  ).toBe('✓ passed  4/4');

  await button('Run').click();
  await lab.idle();
  expect(await page.locator('.scratch figure h3').allTextContents()).toEqual([
    'Histogram',
    'Empirical distribution function',
  ]);
  const [plot] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.scratch').getByRole('button', { name: 'Save this plot' }).first().click(),
  ]);
  expect(
    readFileSync(await plot.path())
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');
  await page.getByRole('textbox', { name: 'Scratchpad' }).fill('console.log(1);');

  await page.getByRole('link', { name: /Bernoulli/ }).click();
  await page.locator('.sheet.current[data-id=bernoulli]').waitFor();
  await lab.editor.fill(solution('bernoulli'));
  await lab.shows('Work not yet downloaded');
  const zip = await lab.download();
  await lab.shows('All your work is downloaded');

  const cwd = folderWith({ 'class/.keep': '', 'assignment.json': JSON.stringify(HOMEWORK) });
  copyFileSync(zip, join(cwd, 'class', 'ada-example.zip'));
  expect(montegrade(['grade', 'class', '--only', 'exponential,bernoulli'], { cwd }).status).toBe(0);
  const [student] = readResults(join(cwd, 'reports')).students;
  expect(student).toMatchObject({ id: 'ada-example', score: 20, notes: [] });

  const elsewhere = await open(await newComputer());
  await elsewhere.page.locator('[data-part=chooser]').setInputFiles(zip);
  await elsewhere.shows('All your work is downloaded');
  await elsewhere.button('Check').click();
  await elsewhere.idle();
  expect(await elsewhere.status.textContent()).toBe('✓ passed  4/4');
  expect(await elsewhere.page.getByRole('textbox', { name: 'Scratchpad' }).textContent()).toBe(
    'console.log(1);',
  );
});

test('work survives a reload, a crash and a second tab, and any checked version comes back', async () => {
  const computer = await newComputer();
  const first = await open(computer);
  await first.check(SLIP);
  await first.check(RIGHT);
  await first.page.reload();
  expect([await first.text(), await first.status.textContent()]).toEqual([RIGHT, '✓ passed  4/4']);

  const second = await open(computer);
  await second.editor.fill('// from the second tab');
  await first.shows('// from the second tab');
  await first.editor.fill('// just before the crash');
  await second.shows('// just before the crash');
  const crashed = first.page.waitForEvent('crash');
  void (await computer.newCDPSession(first.page)).send('Page.crash').catch(() => {});
  await crashed;

  const third = await open(computer);
  expect(await third.text()).toBe('// just before the crash');
  await third.button('Versions').first().click();
  await third.page
    .getByRole('listitem')
    .filter({ hasText: 'failed 1/4' })
    .getByRole('button', { name: 'Restore' })
    .click();
  expect(await third.text()).toBe(SLIP);
  await third.button('Versions').first().click();
  expect(await third.page.getByRole('dialog').textContent()).toContain('// just before the crash');
});

test('a corrected file finds the work and says what changed, and another homework does not', async () => {
  const own = (starter) => ({
    'course/exercises/die/exercise.json': JSON.stringify({
      formatVersion: 1,
      id: 'die',
      title: 'A <i>die</i>',
      kind: 'sampler',
      cases: [{ params: { sides: 6 } }],
    }),
    'course/exercises/die/statement.en.md': 'Roll a die with $n$ sides.',
    'course/exercises/die/starter.ts': starter,
    'course/reference/die/solution.ts':
      'export const sample = (rng, { sides }) => Math.ceil(sides * rng());',
  });
  const fields = { title: 'Dice', exerciseFolders: ['course'], exercises: ['die'] };
  const answer = 'export const sample = (rng, { sides }) => 1 + Math.floor(sides * rng());';
  const computer = await newComputer();
  expect(await (await open(computer, labOf(fields, [], own('// first')))).check(answer)).toBe(
    '✓ passed  10/10',
  );

  const corrected = await open(
    computer,
    labOf({ ...fields, exercises: ['bernoulli', 'die'] }, [], own('// second')),
    '#die',
  );
  expect(await corrected.text()).toBe(answer);
  await corrected.shows('has changed the starter');
  await corrected.shows('A <i>die</i>');

  const other = await open(
    computer,
    labOf({ ...fields, title: 'Dice again' }, [], own('// first')),
  );
  expect(await other.text()).toBe('// first');
  await other.shows('Nothing to hand in yet');

  other.page.once('dialog', (dialog) => dialog.accept());
  await Promise.all([other.page.waitForEvent('load'), other.button('Erase everything').click()]);
  await corrected.shows('// second');
  expect(await other.page.evaluate(() => localStorage.length)).toBe(0);
});

test('where nothing is stored the page says so, and still checks and downloads', async () => {
  const computer = await newComputer();
  await computer.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new Error('denied');
      },
    }),
  );
  const lab = await open(computer);
  expect(await lab.page.getByRole('alert').textContent()).toContain('not storing your work');
  expect(await lab.check(RIGHT)).toBe('✓ passed  4/4');
  expect(readFileSync(await lab.download()).includes('exponential.ts')).toBe(true);
});

test('a new check clears the verdict, Stop ends it, and the page takes input meanwhile', async () => {
  const lab = await open(await newComputer());
  await lab.check(RIGHT);
  await lab.editor.fill(
    exponentialWith("console.log('x'.repeat(1e4)); return +/^(a+)+$/.test('a'.repeat(40) + '!');"),
  );
  await lab.button('Check').click();
  expect(await lab.status.textContent()).toBe('');
  await lab.editor.fill(RIGHT);
  await lab.button('Stop').click();
  await lab.shows('Stopped.');
  expect(await lab.status.textContent()).toBe('');
  expect(await lab.check(RIGHT)).toBe('✓ passed  4/4');
});

test('the keyboard alone writes, completes, checks and leaves the editor', async () => {
  const { page, editor, idle, status, text } = await open(await newComputer());
  const isFocused = (locator) => locator.evaluate((one) => one === document.activeElement);
  for (let presses = 0; presses < 30 && !(await isFocused(editor)); presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('export const sample = (rng, { lambda }) => -Math.log(rng()) / lamb');
  await page.getByRole('option', { name: 'lambda' }).waitFor();
  await page.locator('.cm-lintRange-warning', { hasText: 'lamb' }).waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect(await text()).toMatch(/\/ lambda$/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await idle();
  expect(await status.textContent()).toBe('✓ passed  4/4');
});

test.each([
  ['en', 'light', { width: 1440, height: 900 }, ['Check', 'Run', '✗ failed  1/4']],
  ['fr', 'dark', { width: 768, height: 1024 }, ['Vérifier', 'Exécuter', '✗ échec  1/4']],
])(
  'axe finds nothing, and nothing overflows: %s, %s',
  async (language, colorScheme, viewport, [check, run, verdict]) => {
    const computer = await newComputer({ colorScheme, viewport, hasTouch: viewport.width < 1000 });
    const lab = await open(computer, labOf({ ...HOMEWORK, language }, ['--solutions']));
    expect(await lab.check(SLIP, check)).toBe(verdict);
    await lab.button(run).click();
    await lab.idle();
    await unfold(lab.page);
    expect(await accessibilityViolations(lab.page)).toEqual([]);
    expect(await lab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      viewport.width,
    );
    await lab.button('Versions').first().click();
    expect(await accessibilityViolations(lab.page)).toEqual([]);
  },
);

test('a written answer has a preview in which its text stays text, and takes a plot', async () => {
  const questions = [{ id: 'why', points: 3, text: 'Show that $F(X)$ is uniform.' }];
  const lab = await open(await newComputer(), labOf({ ...HOMEWORK, questions }));
  const { page } = lab;
  await lab.editor.fill(RIGHT);
  await lab.button('Run').click();
  await lab.idle();
  await page.getByRole('link', { name: /Written question 1/ }).click();
  await lab.shows('Show that');
  await lab.editor.fill('Since $P(F(X) \\le u) = u$. <img src=x onerror=alert(1)>');
  await lab.button('Insert a plot').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Insert' }).first().click();
  const preview = page.locator('[data-part=preview]');
  await preview.getByRole('img', { name: 'Histogram' }).evaluate((image) => image.decode());
  expect([await preview.locator('img').count(), await preview.locator('math').count()]).toEqual([
    1, 1,
  ]);
  expect(await preview.textContent()).toContain('<img src=x');
  expect(await accessibilityViolations(page)).toEqual([]);
  const names = Object.keys(unzipSync(readFileSync(await lab.download())));
  expect(names).toEqual(expect.arrayContaining(['exponential.ts', 'why.md', 'why-plot-1.svg']));
});

test('on paper there is every statement with its answer, and no control', async () => {
  const lab = await open(await newComputer());
  await lab.editor.fill(RIGHT);
  await lab.page.emulateMedia({ media: 'print' });
  expect(await lab.page.locator('.sheet:visible').count()).toBe(2);
  expect(await lab.page.locator('button:visible, nav:visible').count()).toBe(0);
  await lab.shows('/ lambda;');
});

test.each([
  ['verdict', '✓ passed', '✗ failed'],
  ['none', '○ runs', '○ runs'],
])('with feedback %s, the page says no more', async (feedback, right, wrong) => {
  const lab = await open(await newComputer(), labOf({ ...HOMEWORK, feedback, marking: 'partial' }));
  expect([await lab.check(RIGHT), await lab.check(SLIP)]).toEqual([right, wrong]);
  expect((await lab.page.locator('[data-part=result]').innerText()).trim()).toBe('');
  expect(await lab.page.locator('.faulty').count()).toBe(0);
  expect(await lab.check(exponentialWith('throw new Error("mine");'))).toBe('! error');
  await lab.shows('Error: mine');
});
