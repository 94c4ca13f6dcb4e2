// Times the live review of a made-up Moodle class: opening it, a key, and the way of a decision to the sheets.
// The size of the class may be given, and is 100 otherwise.
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { grade } from '../grader/node/commands/grade';
import { review } from '../grader/node/commands/review/review';
import { packageRoot } from '../grader/node/host/files';
import { EIGHT } from './made-up-class';

const STUDENTS = Number(process.argv[2] ?? 100);
const RUNS = 5;

/** The example class over and over, so that the cache does nearly all the grading. Half its answers are wrong. */
async function gradedClass(folder: string): Promise<string> {
  const examples = join(packageRoot, 'examples', 'class');
  const models = readdirSync(examples);
  const rows = Array.from({ length: STUDENTS }, (_, at) => {
    const own = join(folder, 'class', `Student ${at + 1}_${at + 1}_assignsubmission_file`);
    cpSync(join(examples, models[at % models.length]), own, { recursive: true });
    writeFileSync(join(own, 'why.md'), `For $u_{${at}}$ uniform, $P(F^{-1}(u) \\le x) = F(x)$.`);
    return `Participant ${at + 1},Student ${at + 1},,100,`;
  });
  const [roster, assignment, out] = ['roster.csv', 'assignment.json', 'out'].map((name) =>
    join(folder, name),
  );
  writeFileSync(
    roster,
    ['Identifier,Full name,Grade,Maximum Grade,Feedback comments', ...rows].join('\n'),
  );
  writeFileSync(
    assignment,
    JSON.stringify({ exercises: EIGHT, questions: [{ id: 'why', text: 'Why?' }] }),
  );
  await grade(join(folder, 'class'), { assignment, roster, out, seed: 'example', jobs: 1 });
  return out;
}

async function median(measure: (run: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push(await measure(run));
  return Math.round(times.sort((left, right) => left - right)[Math.floor(RUNS / 2)]);
}

const PAINTED =
  'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))';

async function timeToOpen(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  const time = await page.evaluate<number>(PAINTED);
  if ((await page.locator('.chip').count()) === 0) throw new Error('no answer was drawn');
  await page.close();
  return time;
}

/** From the last of some keys until the page says that the sheets have followed. */
async function timeToSheets(page: Page, mark: number, isForAll: boolean): Promise<number> {
  await page.keyboard.type(`m${mark}`);
  await page.keyboard.press('Escape');
  if (isForAll) await page.keyboard.press('a');
  const start = Date.now();
  await page.waitForSelector('#status.pass', { timeout: 0 });
  return Date.now() - start;
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'montegrade-review-'));
  const out = await gradedClass(folder);
  const { url, close } = await review(out);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  });
  const page = await browser.newPage();
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto(url);
  await page.keyboard.type('/why');
  await page.keyboard.press('Escape');
  await timeToSheets(page, 9, false);

  const file = join(out, 'review.html');
  console.log(
    `${STUDENTS} students; medians of ${RUNS} in ms; review.html is ${(statSync(file).size / 2 ** 20).toFixed(1)} MB`,
  );
  console.log(
    'opening review.html:',
    await median(() => timeToOpen(browser, pathToFileURL(file).href)),
  );
  console.log('opening the live page:', await median(() => timeToOpen(browser, url)));
  console.log('one decision to the sheets:', await median((run) => timeToSheets(page, run, false)));
  if (STUDENTS <= 100)
    console.log('a decision on everyone:', await median((run) => timeToSheets(page, run, true)));
  await page.keyboard.press('m');
  const timeOfKey = async (run: number): Promise<number> => {
    const start = await page.evaluate<number>('performance.now()');
    await page.keyboard.press(run % 2 ? 'Backspace' : '7');
    return (await page.evaluate<number>(PAINTED)) - start;
  };
  console.log('a key, while the sheets are updated:', await median(timeOfKey));
  await browser.close();
  await close();
  rmSync(folder, { recursive: true });
}

void main();
