import { binomialAtLeast } from '../../../statistics/binomial-tails';
import type { Points } from '../../../statistics/cells/points';
import {
  ALLOWED_ERROR,
  isScalarLaw,
  type Law,
  type ScalarLaw,
  SINGLE_PRECISION,
} from '../../../statistics/laws/law';
import { countEqual, repeatedValues } from '../../../statistics/repeats';
import { countUpTo } from '../../../statistics/sample';
import { type Check, LEVELS } from '../../check';
import type { DrawKey } from '../key';

// Each costs a pass over the batch. A clamp has two.
const MOST_COUNTED = 3;
// Past these, repeats are those of a short list of values, which `resolution` sees.
const MOST_SUSPECTS = 32;
// Where rounding alone gives a value this much probability, it is an atom of the law, and the tests of fit judge it.
const REAL_ATOM = 1e-3;
// One value of a uniform in single precision, which a right answer may turn into one draw.
const SINGLE_UNIFORM = 2 ** -23;

/** A value that came several times. */
export interface Pile {
  coordinate: number;
  value: number;
  /** No more than the true count: a batch in which it was not suspected adds nothing. */
  count: number;
  /** The law's probability of coming within rounding of the value. */
  mass: number;
}

/** The law's probability of coming within rounding of a value. */
export function massNear(law: ScalarLaw, value: number): number {
  const reach = SINGLE_PRECISION * Math.abs(value) + Number.MIN_VALUE;
  return Math.max(0, law.cdf(value + reach) - law.cdf(value - reach));
}

/** Looks for single values that come more often than a law with a density lets them. */
export class AtomTally {
  private readonly piles = new Map<string, Pile>();
  /** By coordinate: the most that one value may weigh besides rounding. 1 where the law is not known to be continuous. */
  private readonly allowed: number[];
  private size = 0;

  constructor(
    private readonly key: DrawKey,
    private readonly law: Law | undefined,
  ) {
    if (law && isScalarLaw(law)) this.allowed = [law.density ? ALLOWED_ERROR : 1];
    else {
      // A law that maps to a cube has a density, so the reference need only show which coordinates vary.
      const bounds = key.heaviest ?? [];
      this.allowed = bounds.map((bound) => (key.exact && bound < 1 ? ALLOWED_ERROR : bound));
    }
  }

  /** `ends` are suspects that are known already, in the first coordinate. */
  add(points: Points, ends: Pile[]): void {
    this.size += points.count;
    this.allowed.forEach((allowed, coordinate) => {
      if (allowed >= 1) return;
      const suspects = new Set([
        ...(coordinate === 0 ? ends.map(({ value }) => value) : []),
        ...repeatedValues(points, coordinate).slice(0, MOST_SUSPECTS),
      ]);
      let counted = 0;
      for (const value of suspects) {
        const mass = this.roundingMass(coordinate, value);
        if (mass > REAL_ATOM) continue;
        const name = `${coordinate} ${value}`;
        const count = (this.piles.get(name)?.count ?? 0) + countEqual(points, coordinate, value);
        this.piles.set(name, { coordinate, value, count, mass });
        if (++counted === MOST_COUNTED) break;
      }
    });
  }

  checks(): Check[] {
    const tested = this.allowed.filter((allowed) => allowed < 1).length;
    if (tested === 0) return [];
    // At most 1/m values can each have probability m, and any of them could have been the suspect.
    const pValueOf = ({ count, mass }: Pile, allowed: number): number =>
      Math.min(1, (tested * binomialAtLeast(count, this.size, mass + allowed)) / (mass + allowed));
    const ranked = [...this.piles.values()]
      .map((pile) => ({
        pile,
        pValue: pValueOf(pile, this.allowed[pile.coordinate]),
        strictPValue: pValueOf(pile, SINGLE_UNIFORM),
      }))
      .sort((left, right) => left.pValue - right.pValue || left.strictPValue - right.strictPValue);
    const { pile, pValue = 1, strictPValue = 1 } = ranked.at(0) ?? {};
    const piles = ranked
      .filter((one) => one.pile.coordinate === pile!.coordinate && one.strictPValue < LEVELS.screen)
      .map((one) => one.pile);
    const data = { ...pile, piles, size: this.size };
    return [
      {
        id: 'atoms',
        criterion: 'law',
        statistic: pile?.count ?? 0,
        pValue,
        strictPValue,
        sampleSize: this.size,
        data,
      },
    ];
  }

  private roundingMass(coordinate: number, value: number): number {
    const { law, key } = this;
    if (law && isScalarLaw(law)) return massNear(law, value);
    // From the density of the reference's draws in the value's cell.
    const { views, viewWeights, sampleSize } = key.reference;
    const { edges } = views[coordinate];
    const cell = countUpTo(edges, value);
    const width = (edges[cell] ?? Infinity) - (edges[cell - 1] ?? -Infinity);
    return (
      ((viewWeights[coordinate][cell] / sampleSize!) * 2 * SINGLE_PRECISION * Math.abs(value)) /
      width
    );
  }
}
