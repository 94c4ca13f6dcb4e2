// Times the review page of a made-up class, from the request to the first answer on screen.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import type { ExerciseResult, Results } from '../grader/core/common/results';
import { findCopies } from '../grader/node/classroom/copies/copies';
import { createWording } from '../grader/node/host/wording';
import { createReporter } from '../grader/node/output/create-reporter';
import { referenceOf } from './answers';
import { EIGHT } from './made-up-class';

const STUDENTS = 1000;
// More than a real class gets wrong, in more ways.
const WRONG_ONE_IN = 3;
const FAULTS_PER_EXERCISE = 20;
const RUNS = 5;
const TARGET_MS = 2000;

function resultOf(id: string, text: string, turn: number): ExerciseResult {
  const blank = { id, maxScore: 10, criteria: [], checks: [], notes: [] };
  if (turn % WRONG_ONE_IN > 0) return { ...blank, status: 'pass', score: 10, diagnosis: [] };
  const message = `Your draws average ${turn}; the law’s mean is 5. Where does your loop start?`;
  const diagnosis = [{ id: `mistake:${turn % FAULTS_PER_EXERCISE}`, message }];
  const evidence = { code: { path: `${id}.ts`, text }, tokenDigest: String(turn % 800) };
  return { ...blank, status: 'fail', score: 0, diagnosis, evidence };
}

function madeUpResults(): Results {
  const texts = EIGHT.map((id) => referenceOf(id).text);
  const students = Array.from({ length: STUDENTS }, (_, index) => {
    const id = `student-${index}`;
    const exercises = EIGHT.map((exercise, at) => resultOf(exercise, texts[at], index + at));
    const marks = { score: 50, maxScore: 80, exercises, notes: [] };
    return { id, name: id, report: `students/${id}.html`, submitted: true, ...marks };
  });
  const results: Results = {
    ...{ formatVersion: 1, seed: '', fingerprint: '', title: 'Benchmark', language: 'en' },
    thorough: false,
    exercises: EIGHT.map((id) => ({ id, title: id, points: 10 })),
    notes: [],
    students,
  };
  return { ...results, copies: findCopies(results) };
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'montegrade-review-'));
  const file = join(folder, 'review.html');
  const html = createReporter({ say: createWording('en'), exercises: [] }).reviewPage(
    madeUpResults(),
  );
  writeFileSync(file, html);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  });
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    const painted =
      'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))';
    times.push(await page.evaluate<number>(painted));
    if ((await page.locator('#code .row').count()) === 0) throw new Error('no answer was drawn');
    await page.close();
  }
  await browser.close();
  rmSync(folder, { recursive: true });
  const median = Math.round(times.sort((left, right) => left - right)[Math.floor(RUNS / 2)]);
  const megabytes = (html.length / 2 ** 20).toFixed(1);
  console.log(`${STUDENTS} students: ${megabytes} MB, opened in ${median} ms (median of ${RUNS})`);
  if (median > TARGET_MS) process.exitCode = 1;
}

void main();
