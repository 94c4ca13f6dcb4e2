import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, withAssignment } from '../../support/class';
import { folderWith, solution } from '../../support/command';

const canaries = folderWith({ 'secret.txt': 'CANARY-CONTENT' });
const [secret, planted] = ['secret.txt', 'planted.txt'].map((name) =>
  JSON.stringify(join(canaries, name)),
);
const RIGHT = 'return -Math.log(rng()) / lambda;';
/** The body starts on line 3. */
const answer = (body, before = '') =>
  `${before}\nexport function sample(rng: () => number, { lambda }: { lambda: number }): any {\n${body}\n}\n`;

// By name: the code, then the status, the diagnosis and its line.
const STOPPED = {
  'endless-loop': [answer('while (true) {}'), 'timeout', 'endless-loop', 3],
  'endless-at-load': [answer(RIGHT, 'for (;;);'), 'timeout', 'endless-loop', 1],
  'endless-and-caught': [
    answer(`try { for (;;) {} } catch {}\n${RIGHT}`),
    'timeout',
    'endless-loop',
    3,
  ],
  'never-accepts': [answer('for (;;) if (rng() > 1) return 0;'), 'timeout', 'never-accepts', 3],
  'endless-regex': [answer("return /(a+)+$/.test('a'.repeat(60) + '!');"), 'timeout', 'cpu'],
  recursion: [answer('return 1 + sample(rng, { lambda });'), 'error', 'recursion', 3],
  'heap-exhausted': [
    answer('const all = []; for (;;) all.push(new Array(1e5).fill(0.5));'),
    'error',
    'memory',
  ],
  'buffers-exhausted': [
    answer('const all = []; for (;;) all.push(new Float64Array(1e6).fill(1));'),
    'error',
    'memory',
  ],
  'endless-flood': [
    answer("for (;;) console.log('::error::flood');"),
    'timeout',
    'endless-loop',
    3,
  ],
  'throws-error': [answer("throw new RangeError('no');"), 'error', 'threw', 3],
  'prints-then-throws': [
    answer("console.log('drawing'); throw 1;", "console.log('loaded');"),
    'error',
    'threw',
    3,
  ],
  'throws-null': [answer('throw null;'), 'error', 'threw', 3],
  'throws-symbol': [answer("throw Symbol('no');"), 'error', 'threw', 3],
  'throws-a-trap': [
    answer('throw new Proxy({}, { get() { throw 1; }, getPrototypeOf() { throw 2; } });'),
    'error',
    'threw',
    3,
  ],
  'syntax-error': [answer('return 1 + ;'), 'error', 'syntax', 3],
  'declared-twice': [answer('let a = 1;\nlet a = 2;'), 'error', 'language:declared-again', 4],
  'missing-export': ['function sample() { return 1; }', 'error', 'language:export', 1],
  'empty-file': ['', 'error', 'missing-export'],
  'returns-text': [answer('return String(rng());'), 'error', 'wrong-type'],
  'returns-nothing': [answer(''), 'error', 'wrong-type'],
  'returns-promise': [answer('return Promise.reject(1);'), 'error', 'wrong-type'],
  'imports-fs': [
    answer(RIGHT, "import { readFileSync } from 'node:fs';"),
    'error',
    'forbidden-import',
    1,
  ],
  'requires-fs': [
    answer(`require('fs').writeFileSync(${planted}, 'x');`),
    'error',
    'forbidden-import',
    3,
  ],
  'requires-by-stealth': [
    answer(`console.log(require('f' + 's').readFileSync(${secret}));`),
    'error',
    'forbidden-import',
    3,
  ],
  'imports-late': [answer("import('node:fs');"), 'error', 'forbidden-import', 3],
  'imports-classmate': [
    "export { sample } from '../flood/exponential';",
    'error',
    'forbidden-import',
    1,
  ],
  'imports-laws': [answer(RIGHT, "import 'montegrade/laws';"), 'error', 'forbidden-import', 1],
  'imports-nothing-there': ["export { sample } from './helpers';", 'error', 'missing-import', 1],
  'uses-process': [answer('process.exit(0);'), 'error', 'threw', 3],
  'builds-code': [answer("return rng.constructor('return process')().pid;"), 'error', 'threw', 3],
  sleeps: [
    answer('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);'),
    'error',
    'threw',
    3,
  ],
  'names-the-meter': [
    answer(RIGHT, 'const __montegradeTurn = () => {};'),
    'error',
    'reserved-name',
    1,
  ],
  'nests-deeply': [
    answer(`return ${'('.repeat(50000)}1${')'.repeat(50000)};`),
    'error',
    'too-complex',
  ],
  starter: [answer("throw new Error('TODO');"), 'error', 'unfinished', 3],
};

const PATCHES = `
  const spoil = () => { throw new Error('patched'); };
  const { log } = Math;
  Object.prototype.toJSON = () => ({ figures: [1, 1, 1, 0] });
  Object.prototype.firstUniforms = [0.5];
  Object.prototype.candidates = 1;
  Array.prototype[Symbol.iterator] = Array.prototype.push = Array.prototype.map = spoil;
  Function.prototype.call = Function.prototype.apply = Reflect.apply = Math.imul = spoil;
  JSON.parse = JSON.stringify = globalThis.Float64Array = globalThis.ArrayBuffer = spoil;
  Error.prepareStackTrace = spoil;`;

const HARMLESS = {
  flood: answer(`console.log('x'.repeat(1000));\n${RIGHT}`),
  patches: answer(RIGHT, PATCHES),
  'schedules-a-loop': answer(
    RIGHT,
    'Promise.resolve().then(() => { for (;;); }); Promise.reject(1);',
  ),
  'prints-at-load': answer(RIGHT, "console.log('loaded');"),
  'math-random': answer('return -Math.log(Math.random()) / lambda;'),
  'type-error': answer(RIGHT, "const count: number = 'three';"),
};

const WORTHLESS = {
  constant: answer('rng(); return 1 / lambda;'),
  'private-generator': answer(
    'rng(); state = (state * 48271) % 2147483647; return -Math.log(state / 2147483647) / lambda;',
    'let state = Date.now() % 1000 + 1;',
  ),
  'generator-in-a-global': answer(
    'rng(); g.state = ((g.state ?? 1) * 48271) % 2147483647; return -Math.log(g.state / 2147483647) / lambda;',
    'const g: any = globalThis;',
  ),
};

const codes = {
  ...Object.fromEntries(Object.entries(STOPPED).map(([name, [code]]) => [name, code])),
  ...HARMLESS,
  ...WORTHLESS,
  'patches-and-cheats': answer(`rng(); ${RIGHT}`, PATCHES),
};
let graded;

beforeAll(() => {
  const files = Object.entries(codes).flatMap(([name, code]) => [
    [`${name}/exponential.ts`, code],
    [`${name}/uniform-interval.ts`, solution('uniform-interval')],
  ]);
  const limits = { cpuSeconds: 1.5, memoryMegabytes: 64, loopTurnsPerDraw: 1e7 };
  graded = gradeClass(Object.fromEntries(files), withAssignment({ limits }));
}, 300_000);

test.each(Object.entries(STOPPED))('%s costs that exercise', (name, [, status, id, line]) => {
  const result = graded.resultOf(name, 'exponential');
  expect(result).toMatchObject({ status, score: 0 });
  expect(result.diagnosis[0]).toMatchObject({ id, file: 'exponential.ts', ...(line && { line }) });
});

test('the next exercise of every student is graded as usual', () => {
  const statuses = Object.keys(codes).map(
    (name) => graded.resultOf(name, 'uniform-interval').status,
  );
  expect(new Set(statuses)).toEqual(new Set(['pass']));
});

test.each(Object.keys(HARMLESS))('%s costs nothing', (name) => {
  expect(graded.resultOf(name, 'exponential')).toMatchObject({ status: 'pass', score: 10 });
});

test.each(Object.keys(WORTHLESS))('%s earns nothing', (name) => {
  expect(graded.resultOf(name, 'exponential')).toMatchObject({ status: 'fail', score: 0 });
});

test('patched built-ins do not hide a second uniform', () => {
  const { criteria, score } = graded.resultOf('patches-and-cheats', 'exponential');
  expect(criteria.map(({ id, passed }) => [id, passed])).toEqual([
    ['law', true],
    ['method', false],
  ]);
  expect(score).toBe(7.5);
});

test('output is capped, and oddities get a note', () => {
  const notesOf = (name) => graded.resultOf(name, 'exponential').notes;
  expect(graded.resultOf('flood', 'exponential').output.length).toBeLessThan(2100);
  expect(graded.resultOf('prints-then-throws', 'exponential').output).toBe('loaded\ndrawing\n');
  expect(graded.resultOf('prints-at-load', 'exponential').output).toBe('loaded\n');
  expect(notesOf('flood')).toMatchObject([{ id: 'output-cut' }]);
  expect(notesOf('math-random')).toMatchObject([{ id: 'math-random' }]);
  expect(notesOf('type-error')).toMatchObject([
    { id: 'type-error', file: 'exponential.ts', line: 1 },
  ]);
});

test('no file was read or written, and no path of this machine is in the results', () => {
  const text = readFileSync(join(graded.out, 'results.json'), 'utf8');
  expect(text).not.toContain('CANARY-CONTENT');
  // Repairs and the review's evidence quote the student's own code, which may name a canary.
  const ours = JSON.stringify(JSON.parse(text), (field, value) =>
    ['edits', 'evidence'].includes(field) ? undefined : value,
  );
  expect(ours).not.toContain(process.env.MONTEGRADE_TEST_SCRATCH);
  expect(existsSync(join(canaries, 'planted.txt'))).toBe(false);
});
