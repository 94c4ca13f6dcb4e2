import { normalPdf } from '../../math';
import { column, summarise } from '../../statistics/sample';
import { failureOf } from '../observation';
import type { Evidence } from '../shared/cause';
import { bars, densityBins, scaleOf, tally } from '../shared/plots/bins';
import { heights, heightScale } from '../shared/plots/histogram';
import { drawable, type Plot, plot, steps } from '../shared/plots/picture';
import type { EstimatorObservation } from './examine-estimates';

/** How many times smaller a variance is than that of plain Monte Carlo on n points. */
interface Gain {
  seen: number;
  /** The reference's, which is what the method promises. */
  promised: number;
  sd: number;
  plainSd: number;
}

/** Undefined unless the case gives the plain variance, and the estimates are right and vary. */
function gainOf(observation: EstimatorObservation): Gain | undefined {
  const { plainVariance } = observation.case;
  if (plainVariance === undefined || failureOf(observation, 'support', 'bias')) return undefined;
  const key = observation.key.estimates;
  const plainSd = Math.sqrt(plainVariance / key.n);
  const { sd } = summarise(column(observation.estimates.atN.values, 3, 0));
  const gain = { seen: (plainSd / sd) ** 2, promised: (plainSd / key.sd) ** 2, sd, plainSd };
  return Number.isFinite(gain.seen + gain.promised) ? gain : undefined;
}

export function gainEvidence(observation: EstimatorObservation): Evidence[] {
  const gain = gainOf(observation);
  return gain ? [{ key: 'diagnosis-seen.gain', figures: { ...gain } }] : [];
}

// The window is at most this many of the estimates' standard deviations, or they would fill one bar.
const WIDEST = 30;
const BINS = 90;

/** The estimates, over the much wider law that those of plain Monte Carlo would follow. */
export function gainPlots(observation: EstimatorObservation): Plot[] {
  const gain = gainOf(observation);
  if (!gain) return [];
  const { value, sd: promisedSd, n } = observation.key.estimates;
  const reach = Math.max(4 * gain.sd, Math.min(3 * gain.plainSd, WIDEST * gain.sd));
  const window = drawable({ low: value - reach, high: value + reach });
  const bins = densityBins(window, value, BINS);
  const observed = heights(bins, tally(bins, observation.estimates.atN, 0).shares);
  const curve = (sd: number): number[] =>
    [...steps(window, 100), ...steps({ low: value - 4 * sd, high: value + 4 * sd }, 40)]
      .filter((x) => Math.abs(x - value) <= reach)
      .sort((left, right) => left - right)
      .flatMap((x) => [x, normalPdf((x - value) / sd) / sd]);
  return [
    plot({
      kind: 'gain',
      x: scaleOf(bins),
      y: heightScale(bins, observed, [normalPdf(0) / Math.max(promisedSd, gain.sd / 3)]),
      layers: [
        { mark: 'boxes', role: 'observed', name: 'estimates', points: bars(bins, observed) },
        {
          mark: 'line',
          role: 'expected',
          name: 'reference',
          isThin: true,
          points: curve(promisedSd),
        },
        { mark: 'line', role: 'guide', name: 'plain', points: curve(gain.plainSd) },
      ],
      facts: { gain: gain.seen, promised: gain.promised, n },
    }),
  ];
}
