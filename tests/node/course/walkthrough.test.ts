import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as laws from 'montegrade/laws';
import { folderWith, montegrade, root } from '../../support/command';

const page = readFileSync(join(root, 'docs', 'authoring.md'), 'utf8').replaceAll('\r\n', '\n');

const format = readFileSync(join(root, 'docs', 'exercise-format.md'), 'utf8');

// A block is a transcript, or the file whose path stands alone in the paragraph before it.
const blocks = [...page.matchAll(/^(?:`([^`\n]+)`:\n\n)?```(\w+)\n([^]*?)^```$/gm)];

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
  expect({ command, status, stdout, stderr }).toEqual({
    command,
    status: transcript.includes('✗') ? 1 : 0,
    stdout: expect.stringMatching(patternOf(shown)),
    stderr: '',
  });
  return args[0];
}

test('following docs/authoring.md gives the output that it shows', () => {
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

test('the page on the format names every export of montegrade/laws', () => {
  const reference = format.slice(format.indexOf('## `montegrade/laws`'));
  const unnamed = Object.keys(laws).filter((name) => !new RegExp(`\`${name}[(\`]`).test(reference));
  expect(unnamed).toEqual([]);
});

test('the page on the format names every field of a manifest and of a case', () => {
  const file = join(root, 'grader', 'schemas', 'exercise.schema.json');
  const { properties } = JSON.parse(readFileSync(file, 'utf8'));
  const fields = Object.keys({ ...properties, ...properties.cases.items.properties });
  expect(fields.filter((name) => !format.includes(`\`${name}\``))).toEqual(['$schema']);
});
