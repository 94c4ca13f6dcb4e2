import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { applySplices } from '../../../grader/core/common/splice';
import { LOOP_TURN, MATH_LIBRARY } from '../../../grader/core/compiler/program';
import { Workspace } from '../../../grader/core/compiler/workspace';
import * as math from '../../../grader/core/math';
import { listEdits } from '../../../grader/core/repair/edits/list-edits';
import { root } from '../../support/command';

const workspace = new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });

function listOf(text, parameters = {}) {
  const files = [{ path: 'a.ts', stem: 'a', language: 'ts', text }];
  const source = { files, libraries: [MATH_LIBRARY], countsProposals: false };
  return listEdits(workspace, {
    source,
    exports: ['sample'],
    mainExports: ['sample'],
    parameters,
    fields: {},
  });
}

const around = (body) => `export function sample(rng, { a, b, xs }) { ${body} }`;
const flat = (text) => text.replace(/\s+/g, ' ');

function edited(body) {
  const text = around(body);
  const { edits } = listOf(text, { a: 'number', b: 'number', xs: 'list' });
  return edits.map(({ source }) => flat(applySplices(text, source)));
}

test.each([
  ['return a + b / rng();', 'return a + b * rng();'],
  ['return a + b - a * rng();', 'return a + (b - a) * rng();'],
  ['return Math.sqrt(a * rng()) / b;', 'return Math.sqrt(a * rng() / b);'],
  ['return a * b + rng();', 'return a * b + Math.sqrt(rng());'],
  ['return a / b * rng();', 'return a / (1 - b) * rng();'],
  ['return Math.log10(rng()) / -a;', 'return Math.log(rng()) / -a;'],
  ['return Math.exp(-a ^ 2 / 2);', 'return Math.exp(-(a ** 2) / 2);'],
  ['let s = a; s =+ b * 2; return s;', 'let s = a; s += b * 2; return s;'],
  ['return a < rng() < b ? 1 : 0;', 'return a < rng() && rng() < b ? 1 : 0;'],
  ['return xs.sort()[0] * a;', 'return xs.sort((a, b) => a - b)[0] * a;'],
  ['const u = rng(); return a * u + b * u;', 'const u = rng(); return a * u + b * rng();'],
  ['return [a - 1.6 * b, a + 1.6 * b];', 'return [a - 1.96 * b, a + 1.96 * b];'],
  [
    'const s = a * b; return { s, t: s + 1 };',
    'const s = a * b; return { s: Math.sqrt(s), t: s + 1 };',
  ],
  [
    'let x = a / 2, y = b; x = y; y = x; return x - y;',
    'let x = a / 2, y = b; [x, y] = [y, x]; return x - y;',
  ],
  [
    'if (a > 1) return rng(); return a + b * rng();',
    'if (a > 1) return a + b * rng(); return a + b * rng();',
  ],
  ['return Math.tan(a * b * rng());', 'return a * Math.tan(b * rng());'],
  ['let k = 0; if (rng() > a) k++; return k;', 'let k = 0; while (rng() > a) k++; return k;'],
  [
    'let s = 0; const u = rng(); for (const x of xs) { s += x * u; } return s;',
    'let s = 0; for (const x of xs) { const u = rng(); s += x * u; } return s;',
  ],
])('%s can become %s', (before, after) => {
  expect(edited(before)).toContain(around(after));
});

test('an edit that mends comes before one that makes up for the slip', () => {
  const all = edited('const e = Math.log(rng()); return -e * a;');
  const mending = all.indexOf(around('const e = Math.log(rng()); return -e / a;'));
  expect(mending).toBeGreaterThanOrEqual(0);
  expect(all.indexOf(around('const e = Math.log(rng()); return -e * (1 / a);'))).toBeGreaterThan(
    mending,
  );
});

test('a flag that is set wrongly is mended where it is set', () => {
  const all = edited(
    'let on = false; if (on) { on = true; return a; } on = true; return b * rng();',
  );
  expect(all).toContain(
    around('let on = false; if (on) { on = false; return a; } on = true; return b * rng();'),
  );
  expect(all.filter((text) => text.includes('{ on = true; on = false;'))).toEqual([]);
});

test('nothing is added to an answer that computes nothing, whatever dead code it has', () => {
  const all = edited('const unused = a * b + a / b; const more = unused * 2; return rng();');
  expect(all.filter((text) => /return .*(Math\.|[-+*/] [ab]\b)/.test(text))).toEqual([]);
  expect(edited('return rng();')).toEqual([]);
});

function run(code) {
  const answer = {};
  let steps = 0;
  const turn = () => {
    if (++steps > 1000) throw new Error('endless');
  };
  compileFunction(code, ['exports', 'require', LOOP_TURN])(answer, () => math, turn);
  let draws = 0;
  return answer.sample(() => (0.618 * ++draws) % 1, { a: 2, b: 3, xs: [1, 2], lambda: 0.5 });
}

test('types are left out and imports kept', () => {
  const { program } = listOf(`
    import { gamma as g, type Rng } from 'montegrade/math';
    import * as all from 'montegrade/math';
    import type { Absent } from './absent';
    interface P { a: number; b?: number }
    enum Side { Left = 10 }
    class Box<T> implements P { a = 1; private readonly held!: T; get(): number { return this.a; } }
    const twice = <T extends number>(x: T, y?: number): number => 2 * (x as number);
    function sample(rng: Rng, { a, b }: P): number {
      const list: Array<number> = new Array<number>(1).fill(<number>b!);
      return twice<number>(a) + g(4) + all.gamma(3) + list[0] + Side.Left + new Box<P>().get() + (a ? 0 : 1);
    }
    export { sample, type P };`);
  // 4 + 3! + 2! + 3 + 10 + 1
  expect(run(program.modules[0].code)).toBe(26);
});

test('an edit does the same to the compiled code as to the source', () => {
  const text = readFileSync(join(root, 'reference', 'poisson-inversion', 'solution.ts'), 'utf8');
  const { program, edits } = listOf(text, { lambda: 'number' });
  const outcomeOf = (code) => {
    try {
      return run(code);
    } catch {
      return 'stops';
    }
  };
  const some = edits.filter((_, at) => at < 30 || at % 60 === 0);
  const outcomes = some.map(({ compiled }) =>
    outcomeOf(applySplices(program.modules[0].code, compiled)),
  );
  const recompiled = some.map(({ source }) => listOf(applySplices(text, source)));
  expect(outcomes).toEqual(
    recompiled.map((list) => (list ? outcomeOf(list.program.modules[0].code) : 'stops')),
  );
  expect(new Set(outcomes).size).toBeGreaterThan(2);
});
