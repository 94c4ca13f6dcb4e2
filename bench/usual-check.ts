import type { DrawKey } from '../grader/core/kinds/draws/key';
import { comparisonOf } from '../grader/core/kinds/shared/fit';
import type { CaseRunner } from '../grader/core/sandbox/case-runner';
import { countInto, emptyCounts } from '../grader/core/statistics/cells/count';
import { chiSquareAbove } from '../grader/core/statistics/chi-square';
import { pooledChiSquare } from '../grader/core/statistics/comparison';
import { kolmogorovAbove } from '../grader/core/statistics/kolmogorov';
import { isScalarLaw, type Law } from '../grader/core/statistics/laws/law';

const DRAWS = 10_000;
const LEVEL = 0.01;

/** What graders usually do with a case: one KS or chi-square test, on 10,000 draws, at 1%. */
export async function usualCheckFails(
  runner: CaseRunner,
  key: DrawKey,
  law: Law,
): Promise<boolean> {
  const batch = await runner.draw('usual', key, { count: DRAWS });
  if (isScalarLaw(law) && law.density) {
    const distance = batch.values.toSorted().reduce((most, x, index) => {
      const below = law.cdf(x);
      return Math.max(most, below - index / DRAWS, (index + 1) / DRAWS - below);
    }, 0);
    return kolmogorovAbove(distance, DRAWS) < LEVEL;
  }
  const target = key.exact!;
  const counts = emptyCounts(target);
  countInto(counts, target, batch, law);
  const last = comparisonOf(counts, target, target.views.length - 1);
  return chiSquareAbove(pooledChiSquare(last, 100)) < LEVEL;
}
