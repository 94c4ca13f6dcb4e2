import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { root } from '../../../support/command';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const phrases = (topic) => parse(read('templates', 'wording', `${topic}.yaml`));
const captures = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, one]) => one))];
const source = readdirSync(join(root, 'grader', 'core', 'kinds'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read('grader', 'core', 'kinds', path))
  .join('\n');

test('the manual lists every diagnosis id, and no other', () => {
  const rows = read('docs', 'marks.md').split('## Diagnosis ids')[1].split('\n## ')[0];
  const cells = captures(rows, /^\| (`[^|]+)\|/gm).join();
  expect(captures(cells, /`([a-z-]+)`/g).sort()).toEqual(Object.keys(phrases('diagnosis')).sort());
});

test('the clauses that the source names are those of the wording file', () => {
  const named = captures(source, /'diagnosis-seen\.(\w+)'/g);
  expect(named.sort()).toEqual(Object.keys(phrases('diagnosis-seen')).sort());
});

test('advice, which hidden cases get too, prints no figure', () => {
  expect(JSON.stringify(phrases('diagnosis'))).not.toMatch(/\{\{(number|percent) /);
});
