import type { Points } from '../../../statistics/cells/points';
import { isScalarLaw, type Law, SINGLE_PRECISION } from '../../../statistics/laws/law';
import { countUpTo } from '../../../statistics/sample';

const atomsByLaw = new WeakMap<Law, Float64Array>();

function atomsOf(law: Law): Float64Array {
  const atoms =
    atomsByLaw.get(law) ??
    Float64Array.from((isScalarLaw(law) && law.atoms) || [], ({ value }) => value);
  atomsByLaw.set(law, atoms);
  return atoms;
}

/** Puts back on its atom each draw that is one but for rounding, and says whether there was any. */
export function roundToAtoms({ values }: Pick<Points, 'values'>, law: Law): boolean {
  const atoms = atomsOf(law);
  let found = false;
  for (let row = 0; row < values.length && atoms.length > 0; row++) {
    const value = values[row];
    const next = countUpTo(atoms, value);
    const isAboveNearer = next === 0 || atoms[next] - value < value - atoms[next - 1];
    const atom = atoms[isAboveNearer ? next : next - 1];
    if (value === atom || !isRounded(value, atom)) continue;
    values[row] = atom;
    found = true;
  }
  return found;
}

/** A count must be whole. Any other atom may come out of arithmetic in single precision. */
function isRounded(value: number, atom: number): boolean {
  if (Number.isInteger(atom)) return value === Math.fround(atom);
  return Math.abs(value - atom) <= SINGLE_PRECISION * Math.abs(atom);
}

// This many draws show whether an answer works in single precision.
const FIRST_DRAWS = 64;

/** Beside a density a rounded atom is a possible draw, so the check of the support cannot find it. */
export function mayHideRoundedAtoms({ values }: Points, law: Law): boolean {
  if (!isScalarLaw(law) || !law.density || atomsOf(law).length === 0) return false;
  const first = values.slice(0, FIRST_DRAWS);
  return (
    first.every((value) => value === Math.fround(value)) || roundToAtoms({ values: first }, law)
  );
}
