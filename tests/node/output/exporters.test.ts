import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { createWording } from '../../../grader/node/host/wording';
import { prepareExports } from '../../../grader/node/output/ci/exporters';
import { environment, folderWith } from '../../support/command';
import { commandsIn, UNRULY } from '../commands/handout/answers';

const SEED = 'the-secret-seed';
const original = process.env;
afterEach(() => (process.env = original));

function exercise(id, more = {}) {
  const blank = { criteria: [], checks: [], diagnosis: [], notes: [] };
  return { id, status: 'fail', score: 0, maxScore: 10, file: `${id}.ts`, ...blank, ...more };
}

function student(id, exercises, name = id) {
  const maxScore = 10 * exercises.length;
  return { id, name, score: 0, maxScore, submitted: true, exercises, notes: [] };
}

/** What all the exporters make of these students. With `base`, the one student ran `check`. */
function exported(students, { base, workspace = base, shard, language = 'en' } = {}) {
  const folder = folderWith({ summary: '' });
  const [summary, junit] = [join(folder, 'summary'), join(folder, 'junit.xml')];
  process.env = environment({
    GITHUB_ACTIONS: 'true',
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_WORKSPACE: workspace,
  });
  const exercises = students[0].exercises.map(({ id }) => ({ id, title: 'A title', points: 10 }));
  const results = { seed: SEED, title: 'Week 1', exercises, notes: [], students, shard };
  const printed = [];
  prepareExports({ junit }, (line) => printed.push(line))({
    results,
    base,
    say: createWording(language),
  });
  const read = (file) => readFileSync(file, 'utf8');
  return {
    log: printed.join('\n'),
    markdown: read(summary),
    bytes: statSync(summary).size,
    xml: read(junit),
  };
}

const htmlOf = (markdown) => new MarkdownIt({ html: true, linkify: true }).render(markdown);
const tagsOf = (text) => text.match(/<[^>]*>/g).map((tag) => /^<[/?]?\w*/.exec(tag)?.[0]);

describe('whatever students write', () => {
  const writing = (text) => {
    const said = [{ id: 'any', message: text }];
    return {
      ...student(
        `${text} 1`,
        [exercise('a', { diagnosis: said, notes: said, output: text })],
        text,
      ),
      notes: said,
    };
  };

  test.each([
    ['check', () => ({ base: folderWith() })],
    ['grade', () => ({})],
    ['grade in French', () => ({ language: 'fr' })],
  ])('%s has the same markup and commands as for plain text', (_name, options) => {
    const plain = exported([writing('plain')], options());
    for (const text of [
      UNRULY,
      ...UNRULY.split('\n').filter(Boolean),
      '- a',
      '1. a',
      '*a* _b_ ~~c~~',
    ]) {
      const { log, markdown, xml } = exported([writing(text)], options());
      expect(tagsOf(htmlOf(markdown))).toEqual(tagsOf(htmlOf(plain.markdown)));
      expect(tagsOf(xml)).toEqual(tagsOf(plain.xml));
      // The characters of XML 1.0, section 2.2, and an ampersand only in a reference.
      expect(xml).not.toMatch(/[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]|&(?!#\d+;)/u);
      expect(commandsIn(log)).toHaveLength(commandsIn(plain.log).length);
      expect(log).not.toContain('##[');
      expect(log + markdown + xml).not.toContain(SEED);
    }
  });

  test('it is still shown', () => {
    const { markdown } = exported([student('a', [exercise('a')], '<b>Ada</b> *Example* | 1')]);
    expect(htmlOf(markdown)).toContain('<td>&lt;b&gt;Ada&lt;/b&gt; *Example* | 1 (a)</td>');
  });
});

describe('annotations', () => {
  test('name the file from the top of the checkout, escaped as the runner reads them', () => {
    const workspace = folderWith({ 'week 1, 50%/a.ts': '' });
    const diagnosis = [{ id: 'threw', message: '5%\nof it', line: 3 }];
    const students = [
      student('a', [exercise('a', { diagnosis }), exercise('b', { status: 'pass' })]),
    ];
    expect(exported(students, { workspace, base: join(workspace, 'week 1, 50%') }).log).toBe(
      '::error file=week 1%2C 50%25/a.ts,line=3,title=a · failed%2C 0/10::5%25%0Aof it',
    );
  });

  test('keep to GitHub’s limits, with attempts before starters', () => {
    const starters = [...'abcdefghijk'].map((id) =>
      exercise(id, { diagnosis: [{ id: 'unfinished', message: '' }] }),
    );
    const attempt = exercise('z', { diagnosis: [{ id: 'threw', message: '%'.repeat(5000) }] });
    const lines = exported([student('a', [...starters, attempt])], {
      base: folderWith(),
    }).log.split('\n');
    expect(lines).toHaveLength(10);
    expect(lines[0]).toMatch(/^::error title=z [^:]*::(%25){1365}$/);
  });
});

test('a summary stays under 1 MiB, and says that it was cut', () => {
  const students = Array.from({ length: 3000 }, (_, at) =>
    student(`${at}`, [exercise('a')], 'é'.repeat(200)),
  );
  const { markdown, bytes } = exported(students);
  expect(bytes).toBeLessThan(2 ** 20);
  expect(markdown).toMatch(/no room for the rest.*\n$/);
});

test('a shard leaves the summary to merge', () => {
  expect(
    exported([student('a', [exercise('a')])], { shard: { index: 1, count: 2 } }).markdown,
  ).toBe('');
});

test('JUnit tells namesakes apart, and a fault of the grader from a failure', () => {
  const faulted = exercise('a', { status: 'error', score: null });
  const { xml, markdown } = exported([
    { ...student('1', [faulted], 'Ada Example'), score: null },
    student('2', [exercise('a', { status: 'error', score: 4 })], 'Ada Example'),
  ]);
  expect(xml).toContain('tests="2" failures="1" errors="1"');
  expect(xml).toContain('classname="Ada Example (1)" name="a · A title"><error ');
  expect(xml).toContain('classname="Ada Example (2)" name="a · A title"><failure ');
  expect(markdown).toContain('| Ada Example (1) | no mark: the grader failed |');
  expect(markdown).toContain('| a · A title | 0/2 | 4/10 |');
});
