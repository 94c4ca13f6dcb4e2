import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { parse } from 'yaml';
import { formatNumber } from '../../../grader/core/common/language';
import { phraseHelpers } from '../../../grader/core/common/wording';
import { Catalogue } from '../../../grader/node/course/catalogue';
import { filesUnder } from '../../../grader/node/host/folders';
import { createWording } from '../../../grader/node/host/wording';
import { root } from '../../support/command';

const folder = join(root, 'templates', 'wording');
const phrases = new Map(
  readdirSync(folder).flatMap((file) =>
    Object.entries(parse(readFileSync(join(folder, file), 'utf8'))).map(([name, phrase]) => [
      `${file.replace('.yaml', '')}.${name}`,
      phrase,
    ]),
  ),
);
const isBilingual = (text) => Boolean(text?.en?.trim() && text?.fr?.trim());

test('every phrase is in English and French, and is a valid template', () => {
  expect([...phrases].filter(([, phrase]) => !isBilingual(phrase))).toEqual([]);
  for (const { en, fr } of phrases.values())
    expect(() => [en, fr].map((text) => Handlebars.parse(text))).not.toThrow();
});

test('every phrase that the code or a template names exists', () => {
  const topics = readdirSync(folder).map((file) => file.replace('.yaml', ''));
  const key = new RegExp(`['"]((?:${topics.join('|')})\\.[\\w.-]+)['"]`, 'g');
  const named = ['grader', 'templates'].flatMap((top) =>
    filesUnder(join(root, top))
      .filter((path) => /\.(ts|hbs)$/.test(path))
      .flatMap((path) =>
        [...readFileSync(join(root, top, path), 'utf8').matchAll(key)].map(([, name]) => name),
      ),
  );
  expect(named.length).toBeGreaterThan(100);
  const isFileName = (name) =>
    /\.(json|csv|css|js|ts|yaml|yml|html|hbs|zip|md|xml|tgz|sh)$/.test(name);
  expect(named.filter((name) => !phrases.has(name) && !isFileName(name))).toEqual([]);
});

test('every exercise has its title, statement, labels and at least two hints in both languages', () => {
  const catalogue = new Catalogue();
  for (const { id, manifest, cases, hints, folder: own } of catalogue.ids.map(catalogue.load)) {
    const texts = [
      manifest.title,
      ...cases.flatMap(({ label }) => label ?? []),
      ...Object.values(hints),
    ];
    expect([id, texts.filter((text) => !isBilingual(text))]).toEqual([id, []]);
    expect(readdirSync(own)).toEqual(
      expect.arrayContaining(['statement.en.md', 'statement.fr.md']),
    );
    expect(Object.keys(hints).length).toBeGreaterThanOrEqual(2);
  }
});

test.each([
  [0.125, '0.125', '0,125'],
  [-1234567, '−1,234,567', '−1\u202F234\u202F567'],
  [3.14159, '3.142', '3,142'],
  [2.5e-12, '2.5×10⁻¹²', '2,5×10⁻¹²'],
])('%d is written %s, and in French %s', (value, en, fr) => {
  expect([formatNumber(value, 'en'), formatNumber(value, 'fr')]).toEqual([en, fr]);
});

test('no helper hides a value of the same name', () => {
  const say = createWording('en');
  expect(say('terminal.note', { text: 'look here' })).toBe('Note: look here');
  const helpers = [...Object.keys(phraseHelpers('en')), 'worded'];
  const folder = join(root, 'templates', 'wording');
  const all = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join();
  expect(helpers.filter((name) => all.includes(`{{${name}}}`))).toEqual([]);
});
