import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { quantileOf } from '../grader/core/statistics/sample';
import { lab } from '../grader/node/commands/lab/lab';
import { packageRoot } from '../grader/node/host/files';
import { machine, printTable } from './table';

// The size of a lab, and how long a student waits in it. It exits 1 if a target is missed.

const EIGHT = [
  'exponential',
  'normal',
  'poisson',
  'beta-rejection',
  'disc',
  'pi',
  'brownian',
  'metropolis',
];
const VISITS = 5;

const median = (values: number[]): number =>
  quantileOf(
    values.toSorted((a, b) => a - b),
    0.5,
  );
const secondsSince = (start: number): number => (performance.now() - start) / 1000;

async function write(page: Page, id: string): Promise<void> {
  await page.locator(`.sheet.current[data-id="${id}"]`).waitFor();
  const text = readFileSync(join(packageRoot, 'reference', id, 'solution.ts'), 'utf8');
  await page.getByRole('textbox', { name: 'Your answer' }).fill(text);
}

async function check(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Check' }).click();
  await page.waitForFunction(
    "document.querySelector('[role=status]').textContent.includes('passed')",
  );
}

/** Each visit is to a new browser, which has cached nothing. */
async function visit(file: string): Promise<{ input: number; first: number; later: number[] }> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  });
  const page = await browser.newPage();
  const opened = performance.now();
  await page.goto(`${pathToFileURL(file).href}#${EIGHT[0]}`, { waitUntil: 'commit' });
  await write(page, EIGHT[0]);
  const input = secondsSince(opened);
  await check(page);
  const first = secondsSince(opened);
  const later: number[] = [];
  for (const id of EIGHT.slice(1)) {
    await page.locator(`a[data-id="${id}"]`).click();
    await write(page, id);
    const pressed = performance.now();
    await check(page);
    later.push(secondsSince(pressed));
  }
  await browser.close();
  return { input, first, later };
}

async function measure(folder: string): Promise<boolean> {
  const rows: (string | number)[][] = [];
  let holds = true;
  for (const [only, mostMegabytes] of [
    [EIGHT, 6],
    [undefined, 20],
  ] as const) {
    const { out, ids, bytes } = await lab({ only, out: join(folder, 'lab.html') });
    const visits = [];
    for (let count = 0; count < VISITS; count++) visits.push(await visit(out));
    const figures = [
      bytes / 1e6,
      median(visits.map(({ input }) => input)),
      median(visits.map(({ first }) => first)),
      median(visits.flatMap(({ later }) => later)),
    ];
    holds &&= figures.every((figure, index) => figure <= [mostMegabytes, 1, 3, 1][index]);
    rows.push([ids.length, ...figures.map((figure) => figure.toFixed(2))]);
  }
  printTable(
    ['exercises', 'MB', 'editor takes input, s', 'first verdict, s', 'later verdicts, s'],
    rows,
  );
  console.log(`On ${machine()}`);
  return holds;
}

const folder = mkdtempSync(join(tmpdir(), 'montegrade-bench-'));
void measure(folder)
  .then((holds) => (process.exitCode = holds ? 0 : 1))
  .finally(() => rmSync(folder, { recursive: true }));
