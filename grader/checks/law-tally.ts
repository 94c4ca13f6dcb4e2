import { cellsOf, countCells, countInto, emptyCounts } from '../cells/count';
import type { Counts, Target } from '../cells/target';
import type { LawKey } from '../keys/key';
import { isScalarLaw, type Law } from '../laws/law';
import type { Points } from '../sandbox/task';
import type { Measure } from './finding';
import { measureAgainstReference, measureFit } from './fit';
import { areSurelyPossible, findImpossible, type Impossible } from './support';

/** Counts batches of points against a law and against the reference's draws of it. */
export class LawTally {
  readonly target: Target;
  readonly counts: Counts;
  impossible?: Impossible;
  private readonly referenceCounts: Counts;

  constructor(
    private readonly key: LawKey,
    private readonly law: Law | undefined,
  ) {
    this.target = key.exact ?? key.reference;
    this.counts = emptyCounts(this.target);
    // Only the cube has cells that differ from the reference's.
    const isCube = this.target.views[0].axis.kind === 'cube';
    this.referenceCounts = isCube ? emptyCounts(key.reference) : this.counts;
  }

  /** Gives each point's cell in each view, unless a point is impossible: that ends the counting. */
  add(points: Points): Uint16Array[] | undefined {
    const { law, target } = this;
    if (law && isScalarLaw(law) && !this.impossible) {
      const cells = cellsOf(target.views[0], points);
      if (areSurelyPossible(points.values, cells, law, target.views[0].edges)) {
        return countCells(this.counts, target, [cells]);
      }
    }
    this.impossible ??= findImpossible(points, this.law);
    if (this.impossible) return undefined;
    if (this.referenceCounts !== this.counts) {
      countInto(this.referenceCounts, this.key.reference, points);
    }
    return countInto(this.counts, this.target, points, this.law);
  }

  /** Whether the law has more than one value. If not, its support is all there is to check. */
  get varies(): boolean {
    return this.target.viewWeights.some((weights) => weights.filter(Boolean).length > 1);
  }

  measures(): Measure[] {
    const { impossible, key } = this;
    const data = { ...impossible };
    const support: Measure = { id: 'support', criterion: 'law', violated: !!impossible, data };
    if (impossible || (key.exact && !this.varies)) return [support];
    return [
      support,
      ...measureFit(this.counts, this.target),
      ...(key.exact ? measureAgainstReference(this.referenceCounts, key.reference) : []),
    ];
  }
}
