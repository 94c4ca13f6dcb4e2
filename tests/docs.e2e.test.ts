import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { Catalogue, chapters } from '../grader/node/course/catalogue';
import { filesUnder } from '../grader/node/host/folders';
import { folderWith, montegrade, root } from './support/command';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

const blocksOf = (page) => new MarkdownIt({ html: true }).parse(read(page), {});

const linksIn = (page) =>
  blocksOf(page)
    .flatMap((block) => block.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((link) => link && !/^https?:/.test(link));

/** GitHub's anchor for a heading is its text in lower case, less punctuation, with hyphens for spaces. */
const anchorsIn = (page) =>
  blocksOf(page)
    .filter((_, index, blocks) => blocks[index - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ''))
    .map((text) => text.replaceAll(' ', '-'));

function leadsSomewhere(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(root, target))) return false;
  // A link to a heading that the page has twice may open the wrong one.
  return !anchor || anchorsIn(target).filter((found) => found === anchor).length === 1;
}

test('every link between the docs leads to a file, and to one heading if it has an anchor', () => {
  const pages = filesUnder(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const links = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    linksIn(page).map((link) => [page, link]),
  );
  expect(links).toContainEqual(['README.md', 'docs/how-grading-works.md#the-bound']);
  expect(links.filter(([page, link]) => !leadsSomewhere(page, link))).toEqual([]);
});

test.each(['docs/no-such-page.md', 'docs/marks.md#no-such-heading', '#no-such-heading'])(
  'a link to %s counts as broken',
  (link) => expect(leadsSomewhere('README.md', link)).toBe(false),
);

test('the README shows what check says of its answer', () => {
  const [answer, transcript] = blocksOf('README.md').filter(({ type }) => type === 'fence');
  const [command, ...shown] = transcript.content.trimEnd().split('\n');
  const cwd = folderWith({ 'exponential.ts': answer.content });
  const { stdout } = montegrade(command.replace('$ npx montegrade ', '').split(' '), { cwd });
  expect(stdout.split(/\r?\n/).slice(0, shown.length)).toEqual(shown);
});

test('the reference is up to date; if not, `npm run docs` mends it', () => {
  const written = join(folderWith(), 'reference.md');
  execFileSync(process.execPath, [join(root, '.build', 'write-reference.js'), written]);
  expect(read('docs', 'reference.md')).toBe(readFileSync(written, 'utf8'));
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
  const table = read('docs', 'reference.md').split('### Flags')[1].split('\n#')[0];
  expect(flags.size).toBeGreaterThan(15);
  expect([...flags].filter((flag) => !table.includes(`\`${flag}`))).toEqual([]);
});
