import { isScalarLaw, type Law, type ScalarLaw } from '../laws/law';
import { totalByClass } from '../pooling';
import { jointGrids } from './grids';
import { cutLevels, type Target } from './target';

// The largest gap between two CDFs is then missed by at most 0.1%, and by far less if it is smooth.
const SCALAR_CELLS = 1024;
const CUBE_CELLS = 256;
// Up to this many values each get a cell. A longer table is cut like a continuous law.
const MOST_ATOMS = 2048;

/** The law cut into cells, if it says enough for that. `example` is any one draw of it. */
export function exactTarget(law: Law, example: number[]): Target | undefined {
  if (isScalarLaw(law)) return scalarTarget(law);
  const dimension = law.toCube?.(example).length ?? 0;
  return dimension === 0 ? undefined : cubeTarget(dimension);
}

const targetsByLaw = new WeakMap<ScalarLaw, Target>();

/** The same for a scalar law, computed once. */
export function exactTargetOf(law: ScalarLaw): Target {
  if (!targetsByLaw.has(law)) targetsByLaw.set(law, scalarTarget(law));
  return targetsByLaw.get(law)!;
}

function scalarTarget(law: ScalarLaw): Target {
  const atoms = (law.atoms ?? []).map(({ value }) => value);
  const listed = atoms.length <= MOST_ATOMS ? atoms : [];
  // Next to a density, an atom needs an edge on each side to be a cell of its own.
  const atomEdges = law.density
    ? listed.map((value) => value - 1e-12 * (Math.abs(value) || 1))
    : [];
  const cuts = law.density || listed.length === 0 ? quantiles(law, atoms) : [];
  const edges = [...new Set([...listed, ...atomEdges, ...cuts])].sort(
    (left, right) => left - right,
  );
  const below = [0, ...edges.map((edge) => law.cdf(edge)), 1];
  const weights = below.slice(1).map((upTo, cell) => Math.max(0, upTo - below[cell]));
  return {
    views: [{ axis: { kind: 'coordinate', index: 0 }, edges }],
    viewWeights: [weights],
    grids: [],
    gridWeights: [],
  };
}

/**
 * By bisection, so that a law need not give its quantile function, which is the answer to an
 * inversion exercise. An edge need not be exact: the cell's weight is read from the CDF.
 */
function quantiles(law: ScalarLaw, atoms: number[]): number[] {
  const levels = cutLevels(SCALAR_CELLS);
  if (!law.density) {
    let index = 0;
    return levels.map((level) => {
      while (index < atoms.length - 1 && law.cdf(atoms[index]) < level) index++;
      return atoms[index];
    });
  }
  const onAtom = (level: number): boolean =>
    (law.atoms ?? []).some(({ value, probability }) => {
      const upTo = law.cdf(value);
      return level <= upTo && level >= upTo - probability;
    });
  const wanted = levels.filter((level) => !onAtom(level));
  let low = -1;
  let high = 1;
  while (law.cdf(low) > levels[0] / 2 && Number.isFinite(2 * low)) low *= 2;
  while (law.cdf(high) < 1 - levels[0] / 2 && Number.isFinite(2 * high)) high *= 2;
  return solveBetween(law, wanted, low, high);
}

/** Solves the middle level first, which narrows the search for those on either side of it. */
function solveBetween(law: ScalarLaw, levels: number[], low: number, high: number): number[] {
  if (levels.length === 0) return [];
  const middle = levels.length >> 1;
  const level = levels[middle];
  const precision = Math.min(1e-6, 1e-3 * Math.min(level, 1 - level));
  let left = low;
  let right = high;
  let x = low / 2 + high / 2;
  while (x > left && x < right) {
    const gap = law.cdf(x) - level;
    if (Math.abs(gap) < precision) break;
    if (gap < 0) left = x;
    else right = x;
    x = left / 2 + right / 2;
  }
  return [
    ...solveBetween(law, levels.slice(0, middle), low, x),
    x,
    ...solveBetween(law, levels.slice(middle + 1), x, high),
  ];
}

function cubeTarget(dimension: number): Target {
  const edges = cutLevels(CUBE_CELLS);
  const weights = [...edges, 1].map((edge, cell) => edge - (edges[cell - 1] ?? 0));
  const viewWeights = Array.from({ length: dimension }, () => weights);
  const grids = jointGrids(viewWeights);
  return {
    views: viewWeights.map((_, index) => ({ axis: { kind: 'cube', index }, edges })),
    viewWeights,
    grids,
    gridWeights: grids.map(({ classes }) =>
      classes
        .map((ofView) => Array.from(totalByClass(weights, ofView)))
        .reduce((joint, side) => joint.flatMap((a) => side.map((b) => a * b)), [1]),
    ),
  };
}
