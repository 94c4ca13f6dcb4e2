import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith, root } from '../support/command';

const MAIN = `
const keep = require(${JSON.stringify(join(root, 'dist', 'common', 'bytecode'))}).reuseBytecode('test');
console.log(require('./answer')());
keep();
`;

function program() {
  const folder = folderWith({ 'main.js': MAIN, 'answer.js': 'module.exports = () => 1;' });
  const env = environment({ MONTEGRADE_CACHE: join(folder, 'cache') });
  const run = () => Number(execFileSync(process.execPath, ['main.js'], { cwd: folder, env }));
  expect(run()).toBe(1);
  const keys = join(folder, 'cache', 'keys');
  return { folder, run, entry: join(keys, readdirSync(keys)[0]) };
}

test('bytecode is written once, and then reused', () => {
  const { run, entry } = program();
  const written = statSync(entry).ino;
  expect(run()).toBe(1);
  expect(statSync(entry).ino).toBe(written);
});

test('an edit that keeps the length, which is all that V8 compares, is seen', () => {
  const { folder, run } = program();
  writeFileSync(join(folder, 'answer.js'), 'module.exports = () => 2;');
  expect(run()).toBe(2);
});

test('damaged bytecode is ignored and replaced', () => {
  const { run, entry } = program();
  writeFileSync(entry, Buffer.alloc(100));
  expect(run()).toBe(1);
  expect(statSync(entry).size).toBeGreaterThan(100);
});

test('a module that is not ASCII is read as UTF-8', () => {
  const { folder, run } = program();
  writeFileSync(join(folder, 'answer.js'), "module.exports = () => 'λ→é'.length; // no newline");
  expect(run()).toBe(3);
});
