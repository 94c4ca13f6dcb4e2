import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Catalogue, chapters } from '../grader/node/course/catalogue';
import { filesUnder } from '../grader/node/host/folders';
import { montegrade, root } from './support/command';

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

test('the list of exercises is up to date, and has each built-in one once', () => {
  const printed = execFileSync(process.execPath, [join(root, '.build', 'print-exercise-list.js')]);
  expect(read('docs', 'exercises.md')).toBe(String(printed));
  expect(Object.values(chapters()).flat().sort()).toEqual(new Catalogue().ids);
});

test('the manual has every flag of every command', () => {
  const commands = [...montegrade(['--help']).stdout.matchAll(/^ {2}([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  const help = commands
    .filter((name) => name !== 'help')
    .map((name) => montegrade([name, '--help']).stdout);
  const flags = new Set(help.join().match(/(?<=^ {2})--[a-z-]+/gm));
  const table = read('docs', 'commands.md').split('## Flags')[1].split('\n## ')[0];
  expect(flags.size).toBeGreaterThan(15);
  expect([...flags].filter((flag) => !table.includes(`\`${flag}`))).toEqual([]);
});
