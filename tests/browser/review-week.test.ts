// A week of one course, in order. Expected marks are worked out by hand from docs/instructors.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { folderWith, lines, montegrade } from '../support/command';
import { accessibilityViolations, useBrowser } from './browser';
import { chips, press, saved, upToDate, useReviewServer } from './review-page';

const open = useBrowser();
const serve = useReviewServer();
const NAMES = ['Ada Example', 'Bo Sample', 'Cy Specimen', 'Di Placeholder'];
const PLOT =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>';
const folderOf = (at) => `${NAMES[at]}_${at + 1}_assignsubmission_file`;
const answer = (sign, remark) =>
  `export function sample(rng: () => number, { lambda }: { lambda: number }): number {
  return -Math.log(1 - rng()) ${sign} lambda; // ${remark}\n}\n`;
// Ada and Cy have the same slip, which leaves them 2.5 points. Di answers no question.
const homework = (name) =>
  Object.fromEntries(
    NAMES.flatMap((who, at) => [
      [`${name}/${folderOf(at)}/exponential.ts`, answer(at % 2 ? '/' : '*', name + at)],
      [
        `${name}/${folderOf(at)}/why.md`,
        at < 3 ? `${who} has $F^{-1}$ in the ${name}. ![Plot](why-plot-1.svg)` : '',
      ],
      ...(at < 3 ? [[`${name}/${folderOf(at)}/why-plot-1.svg`, PLOT]] : []),
    ]),
  );
const course = folderWith({
  ...homework('first'),
  ...homework('second'),
  'worksheet.csv': lines(
    'Identifier,Full name,Email address,Status,Marker,Grade,Maximum Grade,Feedback comments',
    ...NAMES.map(
      (name, at) =>
        `Participant ${at + 1},${name},s${at + 1}@example.org,Submitted for grading${at === 1 ? ' - 2 hours late' : ''},${at < 2 ? 'Ann' : 'Bob'},,15,`,
    ),
  ),
  // It has no title, which is the harder case for telling two homeworks apart.
  'assignment.json': JSON.stringify({
    exercises: ['exponential'],
    questions: [{ id: 'why', points: 5, text: 'Show that $X$ has the law.' }],
    roster: 'worksheet.csv',
    latePenalty: 0.5,
  }),
});
const read = (...path) => readFileSync(join(course, 'reports', ...path), 'utf8');
const FILE = join(course, 'reports', 'review-overrides.csv');

function grade(name) {
  const run = montegrade(`grade ${name} --assignment assignment.json --jobs 1`.split(' '), {
    cwd: course,
  });
  expect(run).toMatchObject({ status: 0 });
  return run.stdout;
}

/** Grades from the terminal, and waits until an open page has loaded the new run by itself. */
async function regradeUnder(page, name) {
  const reloaded = page.waitForEvent('load', { timeout: 0 });
  const printed = grade(name);
  await reloaded;
  await upToDate(page);
  return printed;
}

const COMMENTS = [
  'No monotony',
  'Say that F increases',
  'See me',
  'Rate, not mean',
  'Appeal upheld',
  'Well plotted',
];

/** Each sheet has these marks, and each student's page and feedback has their comments and no others. */
function expectReturned(marks, comments) {
  const rowsOf = (file) => Papa.parse(read(file), { header: true, skipEmptyLines: true }).data;
  const [sheet, grades] = [rowsOf('moodle-grades.csv'), rowsOf('grades.csv')];
  expect(sheet.map((row) => row.Grade)).toEqual(marks.map((mark) => mark?.toFixed(2) ?? ''));
  expect(grades.map((row) => row.score)).toEqual(marks.map((mark) => String(mark ?? '')));
  const zip = unzipSync(readFileSync(join(course, 'reports', 'moodle-feedback.zip')));
  const found = (text = '') => COMMENTS.filter((comment) => text.includes(comment));
  NAMES.forEach((_, at) => {
    const page = read('students', `${at + 1}.html`);
    expect(Buffer.from(zip[`${folderOf(at)}/montegrade-report.html`]).toString()).toBe(page);
    expect(page).toContain(`<b>${marks[at] ?? '?'}</b> / 15`);
    const own = comments[at] ?? [];
    expect([
      found(page),
      found(sheet[at]['Feedback comments']),
      found(grades[at].override + grades[at].comments),
    ]).toEqual([own, own, own]);
  });
}

beforeAll(() => grade('first'));

test('two markers share a written question, a slip and a waiver', async () => {
  expectReturned([null, null, null, 10], []);
  const { url, stop } = await serve(course);
  const { page: bob } = await open(join(course, 'reports', 'review.html'), { colorScheme: 'dark' });
  const { page: ann, errors, requests } = await open(url);
  ann.on('dialog', (dialog) => errors.push(dialog.message()));
  await ann.fill('#marker', 'Ann');
  await ann.selectOption('#whose', 'Ann');
  await press(ann, '⎋');
  expect(await ann.locator('#whose option').allTextContents()).toEqual([
    'All markers · to do: 6',
    'Ann · to do: 4',
    'Bob · to do: 2',
  ]);
  expect(await ann.locator('.written').allTextContents()).toEqual([
    expect.stringMatching(/^Show that/),
    expect.stringMatching(/^Ada Example has/),
  ]);
  await ann.waitForSelector('.written img[src^="data:image/svg+xml;base64,"]');
  await press(ann, 'm-1⇥No monotony⎋rj1cSee me⎋wnm6⇥Rate, not mean⎋');
  await upToDate(ann);
  expectReturned(
    [10, 14, null, 10],
    [
      ['No monotony', 'Rate, not mean'],
      ['No monotony', 'See me'],
    ],
  );
  expect(await ann.locator('#whose option').nth(1).textContent()).toBe('Ann · to do: 0');

  await press(ann, 'p');
  await ann.click('#comments .change');
  expect(await accessibilityViolations(ann)).toEqual([]);
  await press(ann, '⇥Say that F increases');
  await ann.fill('dialog [name=points]', '-2');
  await press(ann, '⏎');
  expect(await chips(ann)).toEqual(['3 ✎', '3 ✎']);

  // Bob has only the file, and strays onto one of Ann's students.
  bob.once('dialog', (dialog) => dialog.accept('Bob'));
  await press(bob, 'm1⏎jm5⇥Well plotted⏎j⏎');
  expect(await accessibilityViolations(bob)).toEqual([]);
  const text = await saved(bob);
  expect(text.match(/^\d,\w+,\d?,.*,Bob,/gm).map((row) => row.split(',', 3).join())).toEqual([
    '1,why,1',
    '3,why,5',
    '3,exponential,',
  ]);
  await ann.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'overrides-bob.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, text);
  expect(await ann.locator('#conflicts li').textContent()).toMatch(
    /Ada Example · why.*by Ann.*1, by Bob/,
  );
  expect(await accessibilityViolations(ann)).toEqual([]);
  await ann.click('#conflicts .keep');
  await upToDate(ann);
  expect(await ann.locator('#whose option').first().textContent()).toBe('All markers · to do: 0');
  expect(await stop('SIGINT')).toBe(0);
  expectReturned(
    [9, 13, 7.5, 10],
    [
      ['Say that F increases', 'Rate, not mean'],
      ['Say that F increases', 'See me'],
      ['Well plotted'],
    ],
  );
  expect(errors.filter((text) => !text.includes('ERR_CONNECTION'))).toEqual([]);
  expect(requests.filter((one) => !one.startsWith(url) && !one.startsWith('data:'))).toEqual([]);
});

test('an appeal outlives a second tab, a killed server, a spreadsheet and a regrade', async () => {
  const first = await serve(course);
  const { page } = await open(first.url);
  const other = await page.context().newPage();
  await other.goto(first.url);
  const inSpreadsheet = readFileSync(FILE, 'utf8');
  await press(page, '/s3@example exponential⎋m9⇥Appeal upheld⎋');
  await press(other, '/placeholder why⎋m2⎋');
  await upToDate(page);
  await page.reload();
  await press(page, '/sample⎋m0⎋');
  await page.reload();
  await press(page, 'nnu');
  expect([await page.textContent('#name'), await page.inputValue('[name=mark]')]).toEqual([
    'Bo Sample',
    '5',
  ]);
  await upToDate(page);

  await first.stop('SIGKILL');
  await press(other, 'm3⎋');
  await other.waitForSelector('#status:has-text("waiting in this browser: 1")');
  expect((await serve(course)).url).toBe(first.url);
  await upToDate(other);

  // The spreadsheet was opened before any of this, and now saves a change of its own.
  writeFileSync(FILE, `${inSpreadsheet}1,total,,+1\r\n`);
  await page.click('#conflicts button:has-text("Use all")');
  await upToDate(page);
  const comments = [
    ['Say that F increases', 'Rate, not mean'],
    ['Say that F increases', 'See me'],
    ['Appeal upheld', 'Well plotted'],
  ];
  expectReturned([10, 13, 14, 13], comments);
  await other.close();
  expect(await regradeUnder(page, 'first')).toContain('No mark has changed');
  expectReturned([10, 13, 14, 13], comments);
  expect(readdirSync(join(course, 'reports'))).not.toContain('earlier');
});

test('a second homework in the same folder starts afresh, and keeps the first one’s decisions', async () => {
  // A row that was written by hand, with no title, would apply to any homework.
  writeFileSync(FILE, readFileSync(FILE, 'utf8').replace(/^1,total,,\+1\r\n/m, ''));
  const { url } = await serve(course);
  const { page } = await open(url);
  expect(await regradeUnder(page, 'second')).toMatch(/decided on other work/);
  await page.waitForSelector('.written:has-text("in the second")');
  expect(await chips(page)).toEqual(['?', '?', '?']);
  await press(page, 'um4⎋a');
  await upToDate(page);
  expectReturned([6.5, 7, 6.5, 10], []);

  expect(await regradeUnder(page, 'first')).toMatch(/kept in/);
  expectReturned(
    [9, 13, 14, 13],
    [
      ['Say that F increases', 'Rate, not mean'],
      ['Say that F increases', 'See me'],
      ['Appeal upheld', 'Well plotted'],
    ],
  );
});
