import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesUnder } from '../grader/common/digest';
import { root } from './support/command';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

test('every link between the docs leads to a file', () => {
  const pages = filesUnder(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const broken = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
