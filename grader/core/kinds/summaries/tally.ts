import type { Criterion } from '../../common/results';
import { mostSurprising } from '../../statistics/bounds';
import { exactTargetOf } from '../../statistics/cells/exact-target';
import type { Points } from '../../statistics/cells/points';
import type { Counts, Target } from '../../statistics/cells/target';
import { regionTest } from '../../statistics/comparison';
import type { Check } from '../check';
import { EdgeTally } from '../draws/checks/edges';
import { LawTally } from '../draws/checks/law';
import { measureDistance } from '../shared/fit';
import { applicable, type Columns, type NamedSummary } from './columns';
import { ContinuityTally } from './fine';
import { rounded, type SummaryKey } from './key';

/** What was seen of one summary on one case. */
export interface SummaryObservation {
  summary: NamedSummary;
  key: SummaryKey;
  /** Its values on the first batch, and the share of that batch to which it applied. */
  first: Points;
  share: number;
  /** Absent if the summary seldom applies. The counts are those of the last stage that ran. */
  fit?: { target: Target; counts: Counts };
  /** Its own tests, as if it were a sampler. */
  checks: Check[];
}

/** The id of the test of how often a summary applies. */
export const SHARE_TEST = 'share';

// With fewer values, only Kolmogorov's test has a p-value that can be trusted.
const FEW_VALUES = 1000;
const LEAST_VALUES = 20;

/** The exact law in cells, which takes no room in a key, or else the reference's values. */
export function targetFor({ law }: NamedSummary, key: SummaryKey): Target | undefined {
  return law ? exactTargetOf(law) : key.reference;
}

/** Counts batches of one summary against its law. */
class SummaryTally {
  readonly law?: LawTally;
  first!: Points;
  firstSize = 0;
  private readonly edges?: EdgeTally;
  private readonly continuity?: ContinuityTally;
  private applied = 0;
  private size = 0;

  constructor(
    readonly summary: NamedSummary,
    readonly key: SummaryKey,
  ) {
    const target = targetFor(summary, key);
    this.law = target && new LawTally({ reference: target }, summary.law);
    if (!target || key.heaviest === undefined) return;
    this.edges = new EdgeTally(target, summary.law);
    // An exact law with a density and no atom says more than the reference's draws can.
    const hasNoAtom = summary.law?.density && !summary.law.atoms?.length;
    this.continuity = new ContinuityTally(hasNoAtom ? 0 : key.heaviest);
  }

  /** Gives the cell of each value, unless one is impossible. */
  add(column: Float64Array): Uint16Array[] | undefined {
    const points = rounded(column, this.key.rounding);
    this.first ??= points;
    this.firstSize ||= column.length;
    this.applied += points.count;
    this.size += column.length;
    const cells = this.law?.add(points);
    if (cells && points.count > 0) {
      this.edges?.add(points, cells, this.law!.counts);
      this.continuity?.add(applicable(column));
    }
    return cells;
  }

  checks(): Check[] {
    const { law, applied } = this;
    const share = this.shareChecks();
    if (!law || (applied < LEAST_VALUES && !law.impossible)) return share;
    const isFew = applied < FEW_VALUES && !law.impossible;
    if (isFew) return [...share, ...measureDistance(law.counts, law.target)];
    return [...share, ...law.checks(), ...(law.impossible ? [] : this.fineChecks(law))];
  }

  private fineChecks({ counts }: LawTally): Check[] {
    const range = this.edges?.checks(counts).map((check) => ({ ...check, id: 'range' }));
    return [...(this.continuity?.checks() ?? []), ...(range ?? [])];
  }

  private shareChecks(): Check[] {
    const { applied, size, key } = this;
    if (applied === size && key.applied === key.size) return [];
    const sizes = { counts: [], weights: [], size, otherSize: key.size };
    // The test is exact for a rare event, and conservative for a common one: take the rarer.
    const pValue =
      2 * key.applied < key.size
        ? regionTest(sizes, applied, key.applied)
        : regionTest(sizes, size - applied, key.size - key.applied);
    const data = { seen: applied / size, expected: key.applied / key.size };
    return [{ id: SHARE_TEST, criterion: 'law', statistic: data.seen, pValue, data }];
  }
}

/** Counts batches of several summaries, and joins all their tests into one check. */
export class SummariesTally {
  private readonly tallies: SummaryTally[];
  private size = 0;

  constructor(summaries: NamedSummary[], keys: SummaryKey[]) {
    this.tallies = summaries.map((summary, index) => new SummaryTally(summary, keys[index]));
  }

  /** Gives, for each summary, the cells of its values. */
  add(columns: Columns): (Uint16Array[] | undefined)[] {
    this.size += columns[0].length;
    return this.tallies.map((tally, index) => tally.add(columns[index]));
  }

  check(id: string, criterion: Criterion): Check {
    const tests = this.tallies.flatMap((tally) =>
      tally
        .checks()
        .filter(({ violated }) => violated !== false)
        .map(({ statistic, pValue = 0, strictPValue = 1 }) => ({
          statistic,
          pValue,
          strictPValue,
          data: { summary: tally.summary.name },
        })),
    );
    const worst = mostSurprising(tests) ?? { pValue: 1, data: {} };
    const strictPValue = Math.min(1, ...tests.map((test) => test.strictPValue * tests.length));
    return { id, criterion, sampleSize: this.size, ...worst, strictPValue };
  }

  /** `last` is the tally of the last stage that ran, and this one that of the first. */
  observations(last: SummariesTally): SummaryObservation[] {
    return this.tallies.map(({ summary, key, first, firstSize }, index) => {
      const tally = last.tallies[index];
      const fit = tally.law && { target: tally.law.target, counts: tally.law.counts };
      return { summary, key, first, share: first.count / firstSize, fit, checks: tally.checks() };
    });
  }
}
