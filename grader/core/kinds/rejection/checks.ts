import { normalCdf } from '../../math';
import type { DrawBatch } from '../../sandbox/task';
import { binomialAtLeast, binomialAtMost } from '../../statistics/binomial-tails';
import { mostSurprising, twoSided } from '../../statistics/bounds';
import { chiSquareAbove } from '../../statistics/chi-square';
import { pooledChiSquare } from '../../statistics/comparison';
import type { Law } from '../../statistics/laws/law';
import type { Check } from '../check';
import { LawTally } from '../draws/checks/law';
import type { MethodTally } from '../draws/examine-draws';
import type { LoopKey } from './rejection';

// Longer runs of trials share the last cell.
const TRIAL_CELLS = 512;

/** Whether the draws come from a rejection loop around the student's own `propose`. */
export class RejectionTally implements MethodTally {
  private readonly candidates: LawTally;
  private readonly byTrials = new Int32Array(TRIAL_CELLS);
  private draws = 0;
  private trials = 0;
  private strays = 0;

  constructor(
    private readonly key: LoopKey,
    proposal: Law | undefined,
  ) {
    this.candidates = new LawTally(key.candidates, proposal);
  }

  add(batch: DrawBatch): void {
    const { trials, candidates, strays } = batch.rejection!;
    this.trials += countTrials(this.byTrials, trials);
    this.draws += trials.length;
    this.strays += strays;
    if (this.byTrials[0] === 0) this.candidates.add(candidates);
  }

  checks(): Check[] {
    const { draws, strays } = this;
    const without = this.byTrials[0];
    const common = { criterion: 'method', sampleSize: draws } as const;
    const proposals = {
      id: 'proposals',
      ...common,
      violated: without > 0,
      data: { without, draws },
    };
    if (proposals.violated) return [proposals];
    const mean = this.trials / draws;
    const data = { mean, c: this.key.c };
    return [
      proposals,
      { id: 'last-candidate', ...common, violated: strays > 0, data: { strays, draws } },
      this.candidatesCheck(),
      {
        id: 'trial-mean',
        ...common,
        statistic: mean,
        pValue: trialMeanPValue(this.trials, draws, this.key),
        data,
      },
      { id: 'trial-law', ...common, ...this.geometricFit(), data },
    ];
  }

  private candidatesCheck(): Check {
    const [support, ...tests] = this.candidates.checks();
    const common = { id: 'candidates', criterion: 'method' } as const;
    const worst = mostSurprising(tests as (Check & { pValue: number })[]);
    if (worst === undefined) return { ...support, ...common };
    // The distance says more than the statistic of whichever test was the most surprising.
    return { ...worst, ...common, statistic: tests[0].statistic, data: tests[0].data };
  }

  /** Against the geometric law of the same mean. Keeping the fitted degree is conservative. */
  private geometricFit(): { statistic: number; pValue: number } {
    const p = this.draws / this.trials;
    const counts = this.byTrials.subarray(1);
    const weights = Array.from(counts, (_, k) => (1 - p) ** k * (k < counts.length - 1 ? p : 1));
    const fit = pooledChiSquare({ counts, size: this.draws, weights }, Infinity);
    return { statistic: fit.statistic, pValue: chiSquareAbove(fit) };
  }
}

/** Gives their total. */
function countTrials(byTrials: Int32Array, trials: Uint32Array): number {
  let total = 0;
  for (let draw = 0; draw < trials.length; draw++) {
    total += trials[draw];
    byTrials[Math.min(trials[draw], TRIAL_CELLS - 1)]++;
  }
  return total;
}

/** The two-sided p-value of a total trial count, against an exact c or the reference's mean. */
export function trialMeanPValue(
  trials: number,
  draws: number,
  { c, sampleSize }: Pick<LoopKey, 'c' | 'sampleSize'>,
): number {
  if (sampleSize === undefined) {
    // n acceptances take at most t trials exactly when t trials give at least n acceptances.
    const fewer = binomialAtLeast(draws, trials, 1 / c);
    return twoSided(fewer, binomialAtMost(draws - 1, trials - 1, 1 / c));
  }
  const pooled = (trials + c * sampleSize) / (draws + sampleSize);
  const error = Math.sqrt(pooled * (pooled - 1) * (1 / draws + 1 / sampleSize));
  return error > 0 ? 2 * normalCdf(-Math.abs(trials / draws - c) / error) : 1;
}
