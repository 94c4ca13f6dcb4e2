import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const NAMES = {
  Chromium: ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'],
  Firefox: ['firefox-esr', 'firefox', 'firefox.exe'],
};

export function findBrowser(browser) {
  const variable = browser.toUpperCase();
  const folders = process.env.PATH.split(delimiter);
  const candidates = NAMES[browser].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find((path) => existsSync(path));
  if (!found)
    throw new Error(`Install ${browser}, or set ${variable} to the path of its executable.`);
  return found;
}

/** Starts a browser for this test file, and gives the function that opens a file in it. */
export function useBrowser() {
  let browser;
  beforeAll(
    async () => (browser = await chromium.launch({ executablePath: findBrowser('Chromium') })),
  );
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  return async (file, options = {}) => {
    const isServed = file.startsWith('http://127.0.0.1:');
    const context = await browser.newContext({ offline: !isServed, ...options });
    const page = await context.newPage();
    const [requests, errors] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    // What the page's security policy blocks is reported here.
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(isServed ? file : pathToFileURL(file).href);
    return { page, requests, errors };
  };
}

export const unfold = (page) =>
  page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));

export async function accessibilityViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
