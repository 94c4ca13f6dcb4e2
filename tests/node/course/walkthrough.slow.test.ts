import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as laws from 'montegrade/laws';
import { folderWith, montegrade, root } from '../../support/command';

const read = (name) => readFileSync(join(root, 'docs', name), 'utf8').replaceAll('\r\n', '\n');
const page = read('writing-exercises.md');
const walkthrough = page.split('\n## A first exercise\n')[1].split('\n## ')[0];

// A block is a transcript, or the file whose path stands alone in the paragraph before it.
const blocks = [...walkthrough.matchAll(/^(?:`([^`\n]+)`:\n\n)?```(\w+)\n([^]*?)^```$/gm)];

/** Matches the whole output. `...` stands for any text, and for any lines if it is alone. */
function patternOf(shown) {
  const escape = (text) => text.replace(/[^\w\s]/g, '\\$&');
  const lines = shown.map((line) =>
    line === '...' ? '(?:.*\n)*' : `${line.split('...').map(escape).join('.*')}\n`,
  );
  return new RegExp(`^${lines.join('')}$`);
}

function follow(transcript, cwd) {
  const [command, ...shown] = transcript.trimEnd().split('\n');
  const [program, ...args] = command.split(' ');
  expect(program).toBe('montegrade');
  const { status, stdout, stderr } = montegrade(args, { cwd });
  // A slow machine gets lines of progress.
  expect({ command, status, stdout, stderr: stderr.replace(/^… .*\n/gm, '') }).toEqual({
    command,
    status: transcript.includes('✗') ? 1 : 0,
    stdout: expect.stringMatching(patternOf(shown)),
    stderr: '',
  });
  return args[0];
}

test('following docs/writing-exercises.md gives the output that it shows', () => {
  const cwd = folderWith();
  const commands = [];
  for (const [, path, language, text] of blocks) {
    if (language === 'console') {
      for (const transcript of text.split(/^\$ /m).slice(1)) commands.push(follow(transcript, cwd));
      continue;
    }
    const file = join(cwd, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    if (language === 'json')
      expect(existsSync(join(dirname(file), JSON.parse(text).$schema))).toBe(true);
  }
  expect(commands).toEqual(['new', 'verify', 'grade', 'verify', 'check', 'grade']);
});

test('the page names every export of montegrade/laws', () => {
  const reference = page.slice(page.indexOf('## `montegrade/laws`'));
  const unnamed = Object.keys(laws).filter((name) => !new RegExp(`\`${name}[(\`]`).test(reference));
  expect(unnamed).toEqual([]);
});

test('the reference names every field of a manifest and of a case', () => {
  const file = join(root, 'grader', 'schemas', 'exercise.schema.json');
  const { properties } = JSON.parse(readFileSync(file, 'utf8'));
  const ofCase = Object.keys(properties.cases.items.properties).map((name) => `cases[].${name}`);
  const fields = [...Object.keys(properties), ...ofCase];
  const format = read('reference.md').split('\n## exercise.json\n')[1].split('\n## ')[0];
  expect(fields.filter((name) => !format.includes(`\`${name}\``))).toEqual(['$schema']);
});
