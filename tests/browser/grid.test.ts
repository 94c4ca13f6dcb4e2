import { join } from 'node:path';
import { createWording } from '../../grader/node/host/wording';
import { createReporter } from '../../grader/node/output/create-reporter';
import { largeClass } from '../core/report/made-up';
import { folderWith } from '../support/command';
import { useBrowser } from './browser';

const open = useBrowser();
const reporter = createReporter({ say: createWording('en'), exercises: [] });
const file = join(
  folderWith({ 'index.html': reporter.classPage(largeClass(1000, 8), []) }),
  'index.html',
);

const shown = (page, cell) =>
  page.$$eval(`.grid tbody tr:not([hidden]) ${cell}`, (all) =>
    all.map((one) => one.textContent.trim()),
  );
const sortBy = (page, text) => page.locator('.grid thead button', { hasText: text }).click();

test('1,000 students sort by mark, both ways, and by name as a dictionary would', async () => {
  const { page, errors } = await open(file);
  const marks = async () => (await shown(page, 'td:nth-child(2)')).map(Number);
  const ascending = (await marks()).sort((a, b) => a - b);
  expect(ascending).toHaveLength(1000);
  await sortBy(page, 'Mark');
  expect(await marks()).toEqual(ascending);
  await sortBy(page, 'Mark');
  expect(await marks()).toEqual(ascending.toReversed());
  expect(await page.locator('[aria-sort=descending]').textContent()).toContain('Mark');

  await sortBy(page, 'exercise-0');
  expect((await shown(page, 'td:nth-child(3)')).slice(499, 501)).toEqual(['✗ 1', '✓ 4']);
  await sortBy(page, 'Student');
  const names = await shown(page, 'th a');
  expect(names.slice(2, 4)).toEqual(['Ada Example 8', 'Ada Example 11']);
  expect(names[333]).toBe('Émile Example 1');
  expect(errors).toEqual([]);
});

test('filters combine, ignore accents and outlast a sort', async () => {
  const { page } = await open(file);
  await page.fill('[name=search]', 'emile 99');
  expect(await shown(page, 'th small')).toEqual(['s199', 's499', 's799', 's991', 's994', 's997']);
  await page.selectOption('[name=exercise]', 'exercise-0');
  await sortBy(page, 'Mark');
  expect(await shown(page, 'th small')).toEqual(['s994']);
  await page.fill('[name=search]', '');
  expect(await page.locator('output').textContent()).toBe('500');
  await page.selectOption('[name=exercise]', 'exercise-3');
  await page.selectOption('[name=outcome]', 'pass');
  expect(await shown(page, 'th')).toHaveLength(800);
});

test('without JavaScript the grid is whole, and offers no control that would do nothing', async () => {
  const { page } = await open(file, { javaScriptEnabled: false });
  expect(await page.locator('.grid tbody tr').count()).toBe(1000);
  expect(await page.locator('.grid tbody tr').last().isVisible()).toBe(true);
  expect(await page.locator('button:visible, input:visible, select:visible').count()).toBe(0);
});
