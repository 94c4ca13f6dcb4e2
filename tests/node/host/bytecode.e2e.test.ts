import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundled } from '../../support/bundled';
import { environment, folderWith } from '../../support/command';

const MAIN = `
const { BytecodeLoader } = require(${JSON.stringify(bundled('grader/node/host/bytecode.ts'))});
const loader = new BytecodeLoader('test');
console.log(loader.requireFrom(__filename)('./answer')());
loader.save();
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

test('modules load as Node loads them: once each, in a cycle, as JSON and with a shebang', () => {
  const { folder, run } = program();
  const files = {
    'answer.js': `exports.early = 1;
      const other = require('./other');
      const sum = other.seen + require('./ten.json') + require('./script') + require('node:path').sep.length;
      module.exports = () => (other === require('./other.js') ? sum : 0);`,
    'other.js': "exports.seen = require('./answer').early;",
    'ten.json': '10',
    'script.js': '#!/usr/bin/env node\nmodule.exports = 100;',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  expect([run(), run()]).toEqual([112, 112]);
});
