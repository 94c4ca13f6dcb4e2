import type { Shape } from '../task';
import { copyDraw } from './returned';

const { apply, ownKeys, set } = Reflect;

export type Exports = Record<string | symbol, unknown>;

/** The calls to `propose` in the current draw. Nothing is recorded while `shape` is unset. */
export const trials = {
  shape: undefined as Shape | undefined,
  instrumented: false,
  count: 0,
  depth: 0,
  first: new Float64Array(0),
  last: new Float64Array(0),
};

/** Wraps `propose`. A hoisted function is exported before we get to it, so exports are mended too. */
export function countCalls(propose: unknown, owner?: Exports): unknown {
  if (typeof propose !== 'function') return propose;
  trials.instrumented = true;
  function counted(this: unknown, ...given: unknown[]): unknown {
    trials.depth++;
    const candidate: unknown = apply(propose as () => unknown, this, given);
    // A proposal that calls itself is still one trial.
    if (--trials.depth === 0 && trials.shape !== undefined) record(candidate, trials.shape);
    return candidate;
  }
  if (owner !== undefined) {
    const names = ownKeys(owner);
    for (let index = 0; index < names.length; index++) {
      if (owner[names[index]] === propose) set(owner, names[index], counted);
    }
  }
  return counted;
}

function record(candidate: unknown, shape: Shape): void {
  const { first, last } = trials;
  copyDraw('propose', candidate, shape, last, 0);
  if (++trials.count > 1) return;
  for (let index = 0; index < shape.dimension; index++) first[index] = last[index];
}
