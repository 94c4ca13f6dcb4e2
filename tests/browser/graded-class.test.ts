import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith, montegrade, readResults, root } from '../support/command';
import { accessibilityViolations, unfold, useBrowser } from './browser';

const open = useBrowser();
const PHONE = { width: 360, height: 740 };
const SEED = 'not-for-students';

// Between them, these eight call for every family of pictures.
const mistakes = {
  lcg: 'product-overflows',
  exponential: 'rate-as-mean',
  poisson: 'normal-approximation',
  normal: 'twelve-uniforms',
  'normal-laplace': 'bound-too-small',
  disc: 'quarter-disc',
  'gaussian-2d': 'transposed-factor',
  integral: 'ninety-percent',
};
const work = Object.entries(mistakes).flatMap(([id, mistake], index) => {
  const text = (path) => readFileSync(join(root, 'reference', id, path), 'utf8');
  return [
    [`Ada Right/${id}.ts`, text('solution.ts')],
    [
      `Bo #2 Wrong/${id}.ts`,
      text(`mistakes/${mistake}.ts`).replaceAll('../solution', `./parts/${index}`),
    ],
    [`Bo #2 Wrong/parts/${index}.ts`, text('solution.ts')],
  ];
});

describe.each([
  ['en', { colorScheme: 'light' }],
  ['fr', { colorScheme: 'dark', viewport: PHONE }],
])('a class graded in %s, seen with %j', (language, view) => {
  const out = folderWith();
  let pages;
  beforeAll(() => {
    const crash = 'console.log("hello");\nexport function sample() { throw new Error("oops"); }';
    const input = folderWith({ ...Object.fromEntries(work), 'Cy Crash/exponential.ts': crash });
    const run = montegrade(['grade', input, '--seed', SEED, '--lang', language, '--out', out]);
    expect(run).toMatchObject({ status: 0 });
    const reports = readResults(out).students.map((student) => student.report);
    pages = ['index.html', ...reports].map((path) => join(out, path));
  }, 300_000);

  test.each([0, 1, 2, 3])('page %i stands alone, fits its window and passes axe', async (index) => {
    const { page, requests, errors } = await open(pages[index], view);
    await unfold(page);
    expect(
      await page.evaluate('document.documentElement.scrollWidth - innerWidth'),
    ).toBeLessThanOrEqual(0);
    expect(await page.locator('body').innerText()).not.toMatch(/undefined|\[object|\{\{/);
    expect([requests.length, errors]).toEqual([1, []]);
    expect(statSync(pages[index]).size).toBeLessThan(500_000);
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('every link leads somewhere, and a student’s never leave their page', async () => {
    for (const file of pages) {
      const { page } = await open(file, view);
      for (const href of await page.$$eval('a', (links) => links.map((link) => link.href))) {
        const [target, anchor] = [
          fileURLToPath(href),
          decodeURIComponent(new URL(href).hash.slice(1)),
        ];
        const ofClass = [...pages, join(dirname(pages[0]), 'review.html')];
        expect(file === pages[0] ? ofClass : [file]).toContain(target);
        if (anchor) expect(readFileSync(target, 'utf8').includes(` id="${anchor}"`)).toBe(true);
      }
    }
  });

  test('a cell of the grid opens on the picture of the fault, without JavaScript', async () => {
    const { page } = await open(pages[0], { ...view, javaScriptEnabled: false });
    await page.locator('.grid td.fail a[href$="#exponential"]').click();
    await page.waitForURL(/#exponential$/);
    expect(await page.locator('h1').textContent()).toBe('Bo #2 Wrong');
    expect(await page.locator(':target figure').first().isVisible()).toBe(true);
    expect(await page.content()).not.toMatch(/Ada Right|Cy Crash/);
  });

  test('passed exercises are compact, and print unfolds the failed ones', async () => {
    const right = (await open(pages[1], view)).page;
    expect((await right.locator('#exponential').boundingBox()).height).toBeLessThan(160);
    const { page } = await open(pages[2], view);
    const statementShows = () => page.$eval('#exponential math', (math) => math.checkVisibility());
    expect(await statementShows()).toBe(false);
    await page.emulateMedia({ media: 'print' });
    expect(await statementShows()).toBe(true);
  });
});
