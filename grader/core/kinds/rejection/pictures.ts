import type { DrawBatch } from '../../sandbox/task';
import type { Points } from '../../statistics/cells/points';
import { sum } from '../../statistics/sample';
import type { DrawObservation } from '../draws/examine-draws';
import type { DrawKey } from '../draws/key';
import type { MethodPlots } from '../draws/pictures/pictures';
import { cloudScale, dots } from '../draws/pictures/vectors';
import { failureOf } from '../observation';
import { FIT_CHECKS } from '../shared/fit';
import {
  bars,
  binsFor,
  centreOf,
  expectedShares,
  scaleOf,
  tally,
  wholeBins,
} from '../shared/plots/bins';
import { heights, heightScale, lawLayer } from '../shared/plots/histogram';
import { expectedMarginal, scalars, sortedSample } from '../shared/plots/marginal';
import { type Plot, plot } from '../shared/plots/picture';
import type { LoopKey, RejectionObservation } from './rejection';

type Seen = NonNullable<DrawBatch['rejection']>;

export const loopPlots: MethodPlots<RejectionObservation> = {
  checks: ['trial-mean', 'trial-law', 'candidates'],
  plotsOf(observation, pair) {
    const { draws, key } = observation;
    const seen = draws.first.rejection!;
    const expected = key.draws.rejection;
    const plots = [trialPlot(seen, expected)];
    if (seen.candidates.count > 0) {
      plots.push(
        pair
          ? candidateCloud(seen, expected, pair)
          : candidatePlot(draws, key.draws, seen, expected),
      );
    }
    return failureOf(observation, ...FIT_CHECKS, 'candidates') ? plots.reverse() : plots;
  },
};

/** First candidates, scaled by c: the accepted ones should fill f, and all of them c·g. */
function candidatePlot(draws: DrawObservation, key: DrawKey, seen: Seen, expected: LoopKey): Plot {
  const { c } = expected;
  const target = expectedMarginal(draws.law, key);
  const proposal = expectedMarginal(draws.proposal, expected.candidates);
  // The proposal's tails are long by design, and would leave the target no room.
  const trim = proposal.discrete ? 0.1 : 0.01;
  const bulk = {
    low: Math.min(target.bulk.low, proposal.quantile(trim)),
    high: Math.max(target.bulk.high, proposal.quantile(1 - trim)),
  };
  const sorted = sortedSample(seen.candidates);
  const central = sorted.subarray(trim * sorted.length, (1 - trim) * sorted.length);
  const bins = binsFor({ ...proposal, bulk }, central);
  const all = tally(bins, seen.candidates, 0);
  const accepted = tally(bins, acceptedOf(seen), 0, seen.candidates.count);
  const tops = heights(bins, all.shares, c);
  const middles = heights(bins, accepted.shares, c);
  const envelope = lawLayer(bins, proposal, c);
  return plot({
    kind: 'candidates',
    x: scaleOf(bins),
    y: heightScale(bins, tops, heights(bins, expectedShares(bins, proposal), c)),
    layers: [
      { mark: 'boxes', role: 'observed', name: 'kept', points: bars(bins, middles) },
      { mark: 'boxes', role: 'rejected', name: 'rejected', points: bars(bins, tops, middles) },
      { ...lawLayer(bins, target), name: 'target' },
      { ...envelope, mark: 'line', role: 'guide', name: 'envelope' },
    ],
    facts: {
      ...acceptance(seen, c),
      discrete: proposal.discrete,
      outside: all.outside,
      notFinite: all.notFinite,
    },
  });
}

// A cross takes three times the room of a dot, on the page and in the file.
const MOST_CROSSES = 400;

function candidateCloud(seen: Seen, expected: LoopKey, pair: [number, number]): Plot {
  const { candidates, trials } = seen;
  let count = 0;
  let crosses = 0;
  while (count < candidates.count && crosses < MOST_CROSSES) if (trials[count++] !== 1) crosses++;
  const accepted = dots({ ...candidates, count }, pair, (draw) => trials[draw] === 1);
  const rejected = dots({ ...candidates, count }, pair, (draw) => trials[draw] !== 1);
  return plot({
    kind: 'candidateCloud',
    x: cloudScale(expected.candidates, candidates, pair[0]),
    y: cloudScale(expected.candidates, candidates, pair[1]),
    layers: [
      { mark: 'crosses', role: 'rejected', name: 'rejected', points: rejected },
      { mark: 'dots', role: 'observed', name: 'kept', points: accepted },
    ],
    facts: { ...acceptance(seen, expected.c), first: pair[0] + 1, second: pair[1] + 1 },
  });
}

function acceptedOf({ candidates, trials }: Seen): Points {
  const values = new Float64Array(candidates.count);
  let count = 0;
  for (let draw = 0; draw < values.length; draw++) {
    values[count] = candidates.values[draw * candidates.dimension];
    count += Number(trials[draw] === 1);
  }
  return { values, count, dimension: 1 };
}

function acceptance(seen: Seen, c: number): Plot['facts'] {
  const draws = seen.candidates.count;
  return { draws, accepted: acceptedOf(seen).count / draws, expected: 1 / c };
}

// Each bar is then right to within a pixel.
const COUNTED_TRIALS = 25_000;

/** Trials a draw, against the geometric law of mean c. */
function trialPlot({ trials }: Seen, { c }: LoopKey): Plot {
  const none = trials.includes(0);
  const mean = sum(trials) / trials.length;
  // A geometric count exceeds four times its mean less than 2% of the time.
  const high = Math.ceil(Math.max(6, 4 * c, Math.min(3 * mean, 20 * c), 1.2 * mean));
  const bins = wholeBins({ low: none ? 0 : 1, high });
  const { shares, outside } = tally(bins, scalars(trials.subarray(0, COUNTED_TRIALS)), 0);
  const beyond = (x: number): number => Math.max(0, 1 - 1 / c) ** Math.max(0, Math.floor(x));
  const law = shares.map((_, bin) => {
    const start = bins.low + bin * bins.width;
    return beyond(start) - beyond(start + bins.width);
  });
  const rings = law.flatMap((share, bin) => [centreOf(bins, bin), share]);
  return plot({
    kind: 'trials',
    x: scaleOf(bins),
    y: heightScale(bins, shares, law),
    layers: [
      { mark: 'boxes', role: 'observed', name: 'trials', points: bars(bins, shares) },
      { mark: 'segments', role: 'observed', name: 'mean', points: [mean, 0, mean, 2] },
      { mark: 'segments', role: 'guide', name: 'c', points: [c, 0, c, 2] },
      {
        mark: bins.count > 64 ? 'line' : 'rings',
        role: 'expected',
        name: 'geometric',
        points: rings,
      },
    ],
    facts: { mean, c, outside, grouped: bins.width > 1 && bins.width },
  });
}
