import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { kindOf } from '../../grader/core/kinds/list';
import { Catalogue } from '../../grader/node/course/catalogue';
import { folderWith, montegrade, readResults, root } from '../support/command';
import { exponentialWith, labOf } from '../support/lab';
import { findBrowser } from './browser';

// Playwright can drive only its own build of Firefox, so this file uses Puppeteer.

const catalogue = new Catalogue();
const ONE_OF_EACH_KIND = [
  'binomial',
  'exponential',
  'beta-rejection',
  'pi',
  'lcg',
  'permutation',
  'metropolis',
  'annealing',
];
const isWhole = !!process.env.MONTEGRADE_TEST_COURSE;
const ids = isWhole ? catalogue.ids : ONE_OF_EACH_KIND;

test('every kind of exercise is tried', () => {
  const kindsOf = (some) => new Set(some.map((id) => kindOf(catalogue.load(id).manifest)));
  expect(kindsOf(ids)).toEqual(kindsOf(catalogue.ids));
});

/** A file of the reference folder, with whatever it imports from there. */
function standalone(...path) {
  const file = join(root, 'reference', ...path);
  const text = readFileSync(file, 'utf8');
  if (!text.includes("from '.")) return text;
  const options = {
    bundle: true,
    format: 'esm',
    external: ['montegrade/math'],
    write: false,
    tsconfigRaw: {},
  };
  return buildSync({ entryPoints: [file], ...options }).outputFiles[0].text;
}

const solution = (id) => standalone(id, 'solution.ts');
const mistake = (id) =>
  standalone(id, 'mistakes', readdirSync(join(root, 'reference', id, 'mistakes'))[0]);

/** What the terminal's `check` gives for these answers, by exercise. */
function checkedByNode(answers) {
  const cwd = folderWith(
    Object.fromEntries(Object.entries(answers).map(([id, text]) => [`${id}.ts`, text])),
  );
  montegrade(['check', '--marking', 'partial'], { cwd });
  const [{ exercises }] = readResults(join(cwd, 'reports')).students;
  return Object.fromEntries(exercises.map((result) => [result.id, result]));
}

let file;
let expected;
let server;
beforeAll(async () => {
  file = labOf({ exercises: ids, marking: 'partial' });
  expected = checkedByNode(Object.fromEntries(ids.map((id) => [id, mistake(id)])));
  server = createServer((_request, response) =>
    response.setHeader('content-type', 'text/html').end(readFileSync(file)),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
}, 1_800_000);
afterAll(() => void server?.close());

const WORDS = { pass: 'passed', fail: 'failed', error: 'error', timeout: 'timed out' };

describe.each(['Chromium', 'Firefox'])('in %s', (name) => {
  let browser;
  let page;
  beforeAll(async () => {
    const quiet = [
      '--disable-background-networking',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    browser = await puppeteer.launch({
      browser: name === 'Firefox' ? 'firefox' : 'chrome',
      executablePath: findBrowser(name),
      args: name === 'Firefox' ? [] : quiet,
    });
    page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
  });
  afterAll(() => browser?.close());

  /** Opens the text as a file, presses a button, and gives what the page then shows. */
  const submit = (id, text, button = 'check') =>
    page.evaluate(
      async (id, text, button) => {
        const part = (name) => document.querySelector(`[data-part="${name}"]`);
        const until = async (holds) => {
          while (!holds()) await new Promise((resolve) => setTimeout(resolve, 20));
        };
        location.hash = id;
        await until(() => document.querySelector('.sheet.current').dataset.id === id);
        const chosen = new DataTransfer();
        chosen.items.add(new File([text], `${id}.ts`));
        part('chooser').files = chosen.files;
        part('chooser').dispatchEvent(new Event('change'));
        await until(() => part('chooser').files.length === 0);
        part(button).click();
        await until(() => part('stop').hidden);
        const body = part(button === 'check' ? 'result' : 'plots');
        const texts = (selector) =>
          [...body.querySelectorAll(selector)].map((one) => one.textContent);
        const messages = [...body.querySelectorAll('.diagnosis > .message')];
        return {
          status: part('status').textContent,
          messages: messages.map((one) => one.firstChild.textContent.trim()),
          places: texts('.diagnosis > .message .place'),
          figures: texts('figure h3'),
          output: texts('samp').join(''),
        };
      },
      id,
      text,
      button,
    );

  test.each(ids)(
    '%s: the reference passes and its scratchpad draws, and a mistake gets the verdict of Node',
    async (id) => {
      expect((await submit(id, solution(id))).status).toBe('✓ passed  10/10');
      const ran = await submit(id, solution(id), 'run');
      expect(ran.messages).toEqual([]);
      expect(ran.figures.length + ran.output.length).toBeGreaterThan(0);

      const { status, score, diagnosis } = expected[id];
      const seen = await submit(id, mistake(id));
      expect(seen.status.slice(2)).toBe(`${WORDS[status]}  ${Number(score.toPrecision(4))}/10`);
      expect(seen.places).toEqual(
        diagnosis.filter(({ line }) => line).map(({ file, line }) => `${file}:${line}`),
      );
      // The engines' logarithms differ in their last digits, and so may a figure that is quoted.
      const plain = (message) =>
        name === 'Firefox' ? message.replace(/\d[\d.,]*/g, '#') : message;
      expect(seen.messages.map(plain)).toEqual(diagnosis.map(({ message }) => plain(message)));
    },
  );

  test.each([
    ['an error', 'return [][0].x;', /^! error/, /TypeError/],
    ['a thrown text', 'throw "no";', /^! error/, /no/],
    ['a name declared twice', 'const u = 1; const u = 2; return u;', /^! error/, /\bu\b/],
    ['an endless loop', 'while (true) {}', /^∞ timed out/, /loop/],
    ['endless recursion', 'return 1 + sample(rng, { lambda });', /^! error/, /itself|recursion/],
    [
      'a list that grows for ever',
      'const all = []; while (true) all.push(1, 2, 3);',
      /^! error/,
      /memory/,
    ],
  ])('%s is shown on its line', async (_what, line, verdict, message) => {
    const seen = await submit('exponential', exponentialWith(line));
    expect(seen.status).toMatch(verdict);
    expect(seen.messages.join()).toMatch(message);
    expect(seen.places).toContain('exponential.ts:2');
  });

  test('code finds nothing but the language, and can make no code from text', async () => {
    const probe = `
      const found = [];
      for (const name of ['self', 'document', 'postMessage', 'indexedDB', 'caches', 'localStorage', 'fetch', 'XMLHttpRequest', 'WebSocket', 'importScripts', 'Worker', 'BroadcastChannel', 'navigator', 'location', 'setTimeout', 'addEventListener', 'close'])
        if (name in globalThis) found.push(name);
      for (const make of [() => eval('1'), () => (() => {}).constructor('1'), () => (async () => {}).constructor('1'), () => (function* () {}).constructor('1')])
        try { make(); found.push(String(make)); } catch {}
      console.log('found', found.length, found.join());
      ${solution('exponential')}`;
    expect(await submit('exponential', probe)).toMatchObject({
      status: '✓ passed  10/10',
      output: 'found 0 \n',
    });
  });

  test('code that is stuck in a built-in function is stopped by the clock', async () => {
    await page.goto(
      pathToFileURL(labOf({ exercises: ['exponential'], limits: { cpuSeconds: 1 } })).href,
    );
    const seen = await submit(
      'exponential',
      exponentialWith("return +/^(a+)+$/.test('a'.repeat(24) + '!');"),
    );
    expect(seen.status).toMatch(/^∞ timed out/);
  });

  test('it works from a static server, and keeps work over a reload there', async () => {
    await page.goto(`http://127.0.0.1:${server.address().port}/lab.html`);
    expect((await submit('exponential', solution('exponential'))).status).toBe('✓ passed  10/10');
    await page.reload();
    expect(await page.$eval('[data-part=answer]', (editor) => editor.textContent)).toContain(
      'Math.log',
    );
  });
});
