import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { listingOf } from '../../../grader/core/report/listing';
import { renderMarkdown } from '../../../grader/core/report/statement';
import { ticksOf } from '../../../grader/core/report/ticks';
import { imageIn, statementOf } from '../../../grader/node/course/statements';
import { folderWith, root } from '../../support/command';
import { sourceFile } from './made-up';

const render = (text) => renderMarkdown(text, () => undefined);

test.each([
  [['statement.en.md', 'statement.fr.md', 'statement.md'], 'statement.fr.md', undefined],
  [['statement.de.md', 'statement.en.md', 'statement.md'], 'statement.en.md', 'en'],
  [['statement.de.md', 'statement.md'], 'statement.md', undefined],
  [['statement.de.md'], 'statement.de.md', 'de'],
])('a French page takes, of %j, %s', (names, chosen, language) => {
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, name])));
  expect(statementOf(folder, 'fr')).toEqual({ html: `<p>${chosen}</p>\n`, language });
});

test('an exercise may have no statement', () => {
  expect(statementOf(folderWith(), 'en')).toBeUndefined();
});

test('formulas become MathML before Markdown can misread them', () => {
  expect(render('$a_1 * b_2 * c$').match(/<msub>|<em>/g)).toEqual(['<msub>', '<msub>']);
  expect(render('Text\n$$\na\n+ b\n$$\nmore')).toMatch(
    /^<p>Text<\/p>\n<span[^]*<mo>\+<[^]*<p>more/,
  );
  expect(render('From $5 to $6, or `$x$`, or \\$y\\$')).not.toContain('<math');
  expect(render('$\\nonsense{<}$')).toContain('<code class="tex">\\nonsense{&lt;}</code>');
});

test('a statement holds no raw HTML and fetches nothing', () => {
  const folder = folderWith({ 'own/a b.svg': '<svg/>', 'other.png': 'secret' });
  const text = '<b>x</b> ![far](https://example.org/a.png) ![near](<a b.svg>) ![out](../other.png)';
  expect(renderMarkdown(text, (address) => imageIn(join(folder, 'own'), address))).toBe(
    '<p>&lt;b&gt;x&lt;/b&gt; <a href="https://example.org/a.png">far</a> ' +
      '<img src="data:image/svg+xml;base64,PHN2Zy8+" alt="near"> out</p>\n',
  );
});

test('every formula of the built-in course renders, in both languages', () => {
  const folders = readdirSync(join(root, 'exercises'), { withFileTypes: true });
  const faulty = folders
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => ['en', 'fr'].map((language) => [name, language]))
    .filter(([name, language]) => {
      const statement = statementOf(join(root, 'exercises', name), language);
      return !statement || statement.language || /class="tex"|\$/.test(statement.html);
    });
  expect(faulty).toEqual([]);
});

test('highlighting that spans lines is closed on each', () => {
  const { rows } = listingOf(sourceFile('a.ts', '/* one\ntwo */ `a ${1 +\n2} b\nc`'), []);
  for (const { html } of rows) expect(html.split('<span').length).toBe(html.split('</span').length);
  expect(rows[1].html).toMatch(/^<span class="hljs-comment">two \*\/<\/span>/);
  expect(rows[3].html).toBe('<span class="hljs-string">c`</span>');
});

test.each([
  [{ low: -0.1, high: 1.1 }, ['0', '0.2', '0.4', '0.6', '0.8', '1']],
  [{ low: 1000.001, high: 1000.005 }, ['1000.001', '1000.002', '1000.003', '1000.004', '1000.005']],
  [{ low: -0.9, high: 1.9, format: 'whole' }, ['0', '1']],
  [{ low: 400, high: 400_000, spacing: 'log' }, ['1000', '10,000', '100,000']],
])('the ticks of %j', (scale, labels) => {
  expect(ticksOf(scale, 'en').map((tick) => tick.label)).toEqual(labels);
});
