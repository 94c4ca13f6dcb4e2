import { compileFunction } from 'node:vm';
import { applySplices } from '../../../grader/core/common/splice';
import { buildProgram } from '../../../grader/core/compiler/build-program';
import { LOOP_TURN, MATH_LIBRARY } from '../../../grader/core/compiler/program';
import { Workspace } from '../../../grader/core/compiler/workspace';
import * as math from '../../../grader/core/math';
import { listEdits } from '../../../grader/core/repair/edits/list-edits';
import { mendHabits } from '../../../grader/core/repair/habits/mend-habits';

export const workspace = new Workspace({
  skipLoadingLibFiles: true,
  compilerOptions: { noLib: true },
});

const PARAMETERS = { a: 'number', b: 'number', xs: 'list', f: 'function' };

/** An answer to a made-up exercise whose parameters are two numbers, a list and a function. */
export function readingOfText(text, changes = {}) {
  const files = [{ path: 'a.ts', stem: 'a', language: 'ts', text }];
  return {
    source: { files, libraries: [MATH_LIBRARY], countsProposals: false },
    exports: ['sample'],
    mainExports: ['sample'],
    parameters: PARAMETERS,
    arguments: {},
    fields: {},
    ...changes,
  };
}

/** A whole answer, given the body of its function. */
export const around = (body) =>
  /\b(function|=) sample\b/.test(body)
    ? body
    : `export function sample(rng, { a, b, xs, f }) {\n${body}\n}`;

const flat = (text) => text.replace(/\s+/g, ' ');

/** The bodies that these families make of a body, the likeliest first. */
export function editedBy(families, body) {
  const text = around(body);
  return listEdits(workspace, readingOfText(text), families).map(({ source }) =>
    flat(applySplices(text, source)).replace(/^export[^)]*\) \{ (.*) \}$/, '$1'),
  );
}

/** Tests that a family makes the second body of each pair from the first. */
export function testEdits(family, pairs) {
  test.each(pairs)('%s can become %s', (before, after) => {
    expect(editedBy([family], before)).toContain(after);
  });
}

/** What compiled code returns on three calls, with fixed uniforms. */
export function valuesOf(code, name = 'sample') {
  const answer = {};
  let [steps, draws] = [0, 0];
  const turn = (list) => {
    if (++steps > 3000) throw new Error('endless');
    return list;
  };
  const quiet = { log() {} };
  compileFunction(`'use strict';${code}`, ['exports', 'require', LOOP_TURN, 'console'])(
    answer,
    () => math,
    turn,
    quiet,
  );
  const rng = () => (0.618 * ++draws) % 1;
  const params = () => ({ a: 2, b: 5, xs: [10, 9, 4], f: (x) => x * x, lambda: 0.5 });
  return JSON.stringify(
    [1, 2, 3].map(() => answer[name](rng, params(), 4)),
    (_, value) => (typeof value === 'number' ? value.toPrecision(10) : value),
  );
}

export const mendedOf = (text, changes) => mendHabits(workspace, readingOfText(text, changes));

/**
 * Tests that each body, once mended, returns what the TypeScript beside it does, and that exactly
 * these faults are told.
 */
export function testHabits(rows, changes = {}) {
  const run = (text) => {
    const built = buildProgram(workspace, readingOfText(text).source);
    if (built.failure) throw new Error(`${built.failure.data.detail}\n${text}`);
    return valuesOf(built.value.modules[0].code, changes.exports?.at(-1));
  };
  const whole = (body) => (changes.exports ? body : around(body));
  test.each(rows)('%j', (wrong, right, ids) => {
    const { files, faults } = mendedOf(whole(wrong), changes);
    expect(run(files[0].text)).toBe(run(whole(right)));
    expect(faults.map(({ id }) => id).sort()).toEqual(ids.split(' ').sort());
    expect(files[0].text.split('\n')).toHaveLength(whole(wrong).split('\n').length);
  });
}
