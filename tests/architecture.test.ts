import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { filesUnder } from '../grader/system/digest';
import { root } from './support/command';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

test('imports run one way, in the order of docs/architecture.md', () => {
  const engine = read('docs', 'architecture.md').split('## ')[1];
  const layers = [...engine.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);
  const layerOf = (path) => layers.indexOf(path.split('/')[0].replace('.ts', ''));
  const sources = filesUnder(join(root, 'grader')).filter((path) => path.endsWith('.ts'));
  expect(sources.filter((path) => layerOf(path) < 0)).toEqual([]);
  const upstream = sources.flatMap((path) =>
    [...read('grader', path).matchAll(/(?:from |require\()'(\.[^']+)'/g)]
      .map(([, specifier]) => posix.join(posix.dirname(path), specifier))
      .filter((target) => layerOf(target) > layerOf(path))
      .map((target) => `${path} imports ${target}`),
  );
  expect(upstream).toEqual([]);
});

test('every link between the docs leads to a file', () => {
  const pages = filesUnder(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const broken = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
