import { countUpTo } from '../sample';
import type { VectorLaw } from './law';

/** The law on these vectors whose probabilities are proportional to `weightOf`. */
export function finiteStates(
  states: readonly number[][],
  weightOf: (state: number[]) => number,
): Required<Pick<VectorLaw, 'contains' | 'draw'>> {
  const possible = states.filter((state) => weightOf(state) > 0);
  if (possible.length === 0) throw new RangeError('no state has a positive weight');
  let total = 0;
  const cumulative = possible.map((state) => (total += weightOf(state)));
  if (!Number.isFinite(total)) throw new RangeError('the weights overflow');
  const tree = treeOf(possible);
  return {
    contains(point) {
      let branch: Tree | undefined = tree;
      for (let index = 0; index < point.length; index++) branch = branch?.get(point[index]);
      return branch?.size === 0;
    },
    draw: (rng) => [...(possible[countUpTo(cumulative, rng() * total)] ?? possible.at(-1))],
  };
}

/** States by their first coordinate, then their second, and so on. */
type Tree = Map<number, Tree>;

function treeOf(states: readonly number[][]): Tree {
  const root: Tree = new Map();
  for (const state of states) {
    let branch = root;
    for (const value of state) {
      if (!branch.has(value)) branch.set(value, new Map());
      branch = branch.get(value)!;
    }
  }
  return root;
}
