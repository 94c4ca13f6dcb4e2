import { normalPdf } from '../../math';
import { column, summarise } from '../../statistics/sample';
import { failureOf } from '../observation';
import type { Evidence } from '../shared/cause';
import { bars, densityBins, scaleOf, tally } from '../shared/plots/bins';
import { heights, heightScale } from '../shared/plots/histogram';
import { drawable, type Plot, plot, steps } from '../shared/plots/picture';
import type { EstimatorObservation } from './examine-estimates';
import { standardSd } from './key';

/** How many times smaller a variance is than that of plain Monte Carlo on n points. */
interface Gain {
  seen: number;
  /** The reference's, which is what the method promises. */
  promised: number;
  sd: number;
  plainSd: number;
}

/** Undefined unless a method is asked for, the plain variance is known, and the estimates are right. */
function gainOf(observation: EstimatorObservation): Gain | undefined {
  const { plainVariance } = observation.case;
  const key = observation.key.estimates;
  if (plainVariance === undefined || key.goal || failureOf(observation, 'support', 'bias'))
    return undefined;
  const plainSd = Math.sqrt(plainVariance / key.n);
  const { sd } = summarise(column(observation.estimates.atN.values, 3, 0));
  const gain = { seen: (plainSd / sd) ** 2, promised: (plainSd / key.sd) ** 2, sd, plainSd };
  return Number.isFinite(gain.seen + gain.promised) ? gain : undefined;
}

export function gainEvidence(observation: EstimatorObservation): Evidence[] {
  const gain = gainOf(observation);
  return gain ? [{ phrase: 'diagnosis-seen.gain', figures: { ...gain } }] : [];
}

// The window is at most this many of the estimates' standard deviations, or they would fill one bar.
const WIDEST = 30;
const BINS = 90;

/** The estimates, over the much wider law that those of plain Monte Carlo would follow. */
export function gainPlots(observation: EstimatorObservation): Plot[] {
  const gain = gainOf(observation);
  if (!gain) return [];
  const { n } = observation.key.estimates;
  const facts = { gain: gain.seen, promised: gain.promised, n };
  return [plot({ kind: 'gain', ...spreadsOf(observation, gain.plainSd, gain.plainSd), facts })];
}

/** The estimates, over the law of an estimator that just meets the goal. */
export function varianceGoalPlots(observation: EstimatorObservation): Plot[] {
  const { goal, n } = observation.key.estimates;
  if (!goal || failureOf(observation, 'support', 'bias')) return [];
  const { plainVariance } = observation.case;
  const spreads = spreadsOf(
    observation,
    1.3 * goal.sd,
    plainVariance && Math.sqrt(plainVariance / n),
  );
  return [plot({ kind: 'varianceGoal', ...spreads, facts: { n } })];
}

/** `shownSd` is that of the widest law that the window should hold. */
function spreadsOf(
  observation: EstimatorObservation,
  shownSd: number,
  plainSd?: number,
): Pick<Plot, 'x' | 'y' | 'layers'> {
  const key = observation.key.estimates;
  const { value } = key;
  const own = summarise(column(observation.estimates.atN.values, 3, 0)).sd || shownSd;
  const reach = Math.max(4 * own, Math.min(3 * shownSd, WIDEST * own));
  const window = drawable({ low: value - reach, high: value + reach });
  const bins = densityBins(window, value, BINS);
  const observed = heights(bins, tally(bins, observation.estimates.atN, 0).shares);
  const curve = (sd: number): number[] =>
    [...steps(window, 100), ...steps({ low: value - 4 * sd, high: value + 4 * sd }, 40)]
      .filter((x) => Math.abs(x - value) <= reach)
      .sort((left, right) => left - right)
      .flatMap((x) => [x, normalPdf((x - value) / sd) / sd]);
  const standard = standardSd(key);
  const peak = normalPdf(0) / Math.max(key.goal ? Math.min(standard, own) : standard, own / 3);
  return {
    x: scaleOf(bins),
    y: heightScale(bins, observed, [peak]),
    layers: [
      { mark: 'boxes', role: 'observed', name: 'estimates', points: bars(bins, observed) },
      {
        mark: 'line',
        role: 'expected',
        name: key.goal ? 'goal' : 'reference',
        isThin: true,
        points: curve(standard),
      },
      { mark: 'line', role: 'guide', name: 'plain', points: plainSd ? curve(plainSd) : [] },
    ],
  };
}
