import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applySplices } from '../../../grader/core/common/splice';
import { FAMILIES } from '../../../grader/core/repair/edits/families';
import { listEdits } from '../../../grader/core/repair/edits/list-edits';
import { parseAnswer } from '../../../grader/core/repair/syntax/parse-answer';
import { root } from '../../support/command';
import { editedBy, readingOfText, valuesOf, workspace } from './support';

const programOf = (text) => parseAnswer(workspace, readingOfText(text))?.program;

test('an edit that mends comes before one that makes up for the slip', () => {
  const all = editedBy(FAMILIES, 'const e = Math.log(rng()); return -e * a;');
  const mending = all.indexOf('const e = Math.log(rng()); return -e / a;');
  expect(mending).toBeGreaterThanOrEqual(0);
  expect(all.indexOf('const e = Math.log(rng()); return -e * (1 / a);')).toBeGreaterThan(mending);
});

test('a flag that is set wrongly is mended where it is set', () => {
  const all = editedBy(
    FAMILIES,
    'let on = false; if (on) { on = true; return a; } on = true; return b * rng();',
  );
  expect(all).toContain(
    'let on = false; if (on) { on = false; return a; } on = true; return b * rng();',
  );
  expect(all.filter((text) => text.includes('{ on = true; on = false;'))).toEqual([]);
});

test('a helper that is given the wrong argument is left as it is', () => {
  const helper = (sd) => `const noise = (sd) => ${sd} * Math.log(rng());`;
  const all = editedBy(FAMILIES, `${helper('sd')} return a + noise(b);`);
  const atCall = all.indexOf(`${helper('sd')} return a + noise(Math.sqrt(b));`);
  expect(atCall).toBeGreaterThanOrEqual(0);
  expect(all.indexOf(`${helper('Math.sqrt(sd)')} return a + noise(b);`)).toBeGreaterThan(atCall);
});

test('nothing is added to an answer that computes nothing, whatever dead code it has', () => {
  const all = editedBy(
    FAMILIES,
    'const unused = a * b + a / b; const more = unused * 2; return rng();',
  );
  expect(all.filter((text) => /return .*(Math\.|[-+*/] [ab]\b)/.test(text))).toEqual([]);
  expect(editedBy(FAMILIES, 'return rng();')).toEqual([]);
});

test('types are left out and imports kept', () => {
  const program = programOf(`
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
  // 4 + 3! + 2! + 5 + 10 + 1
  expect(JSON.parse(valuesOf(program.modules[0].code)).map(Number)).toEqual([28, 28, 28]);
});

test('an edit does the same to the compiled code as to the source', () => {
  const text = readFileSync(join(root, 'reference', 'poisson-inversion', 'solution.ts'), 'utf8');
  const program = programOf(text);
  const edits = listEdits(workspace, readingOfText(text, { parameters: { lambda: 'number' } }));
  const outcomeOf = (code) => {
    try {
      return valuesOf(code);
    } catch {
      return 'stops';
    }
  };
  const some = edits.filter((_, at) => at < 30 || at % 60 === 0);
  const outcomes = some.map(({ compiled }) =>
    outcomeOf(applySplices(program.modules[0].code, compiled)),
  );
  const recompiled = some.map(({ source }) => programOf(applySplices(text, source)));
  expect(outcomes).toEqual(
    recompiled.map((one) => (one ? outcomeOf(one.modules[0].code) : 'stops')),
  );
  expect(new Set(outcomes).size).toBeGreaterThan(2);
});
