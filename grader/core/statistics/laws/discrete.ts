import { countUpTo } from '../sample';
import type { Atom, ScalarLaw } from './law';

/** A finite table. Values may come in any order, repeat, or have probability 0. */
export function discrete(values: readonly number[], probabilities: readonly number[]): ScalarLaw {
  const masses = new Map<number, number>();
  values.forEach((value, index) => {
    if (probabilities[index] > 0)
      masses.set(value, (masses.get(value) ?? 0) + probabilities[index]);
  });
  const atoms: Atom[] = [...masses]
    .map(([value, probability]) => ({ value, probability }))
    .sort((left, right) => left.value - right.value);
  const points = Float64Array.from(atoms, (atom) => atom.value);
  let total = 0;
  const cumulative = atoms.map((atom) => (total += atom.probability));
  return {
    low: atoms[0].value,
    high: atoms[atoms.length - 1].value,
    atoms,
    contains: (x) => masses.has(x),
    cdf(x) {
      const reached = countUpTo(points, x);
      return reached === 0 ? 0 : cumulative[reached - 1] / total;
    },
  };
}

// An infinite table ends past its bulk, at the first term too small to change a sum near 1.
const NEGLIGIBLE = 1e-20;
const MOST_VALUES = 1_000_000;

/** A law on the whole numbers from `low` to `high`, which may be infinite. */
export function integers(low: number, high: number, probability: (k: number) => number): ScalarLaw {
  const values: number[] = [];
  const probabilities: number[] = [];
  for (let k = low, total = 0; k <= high; k++) {
    if (values.length === MOST_VALUES) throw new RangeError(`more than ${MOST_VALUES} values`);
    const mass = probability(k);
    if (high === Infinity && total > 0.999 && mass < NEGLIGIBLE) break;
    values.push(k);
    probabilities.push(mass);
    total += mass;
  }
  return {
    ...discrete(values, probabilities),
    low,
    high,
    contains: (x) => Number.isInteger(x) && x >= low && x <= high,
  };
}

export function constant(value: number): ScalarLaw {
  return discrete([value], [1]);
}
