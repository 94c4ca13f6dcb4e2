import { join } from 'node:path';
import { createWording } from '../../grader/node/host/wording';
import { createReporter } from '../../grader/node/output/create-reporter';
import { markup, studentOfMarkup } from '../core/report/made-up';
import { folderWith } from '../support/command';
import { unfold, useBrowser } from './browser';

const open = useBrowser();
const reporter = createReporter({ say: createWording('en'), exercises: [] });
const input = studentOfMarkup();
const folder = folderWith({
  'student.html': reporter.studentPage(input),
  'class.html': reporter.classPage({ ...input.run, students: [input.student] }, []),
});

test.each([
  [
    'student.html',
    'name title exercise file note reason case check diagnosis output comment code replay',
  ],
  ['class.html', 'name id title exercise note reason mistake diagnosis'],
])('%s shows markup as text, even with its security policy off', async (name, fields) => {
  const { page, requests } = await open(join(folder, name), { bypassCSP: true });
  await unfold(page);
  const text = await page.locator('body').textContent();
  for (const field of fields.split(' ')) expect(text).toContain(markup(field));
  expect(await page.locator('#injected').count()).toBe(0);
  const protocols = await page.$$eval('a', (links) => links.map((link) => link.protocol));
  expect(new Set(protocols)).toEqual(new Set(['file:']));
  expect(requests).toHaveLength(1);
});
