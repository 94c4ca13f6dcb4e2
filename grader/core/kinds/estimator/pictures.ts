import { normalPdf } from '../../math';
import type { EstimateBatch } from '../../sandbox/task';
import { summarise } from '../../statistics/sample';
import { failureOf } from '../observation';
import { bars, densityBins, scaleOf, tally } from '../shared/plots/bins';
import { heights, heightScale } from '../shared/plots/histogram';
import { sortedSample, windowOver } from '../shared/plots/marginal';
import {
  drawable,
  padded,
  type Picture,
  picturesOfFirst,
  type Plot,
  plot,
  steps,
} from '../shared/plots/picture';
import type { EstimatorObservation, ReplicateBatches } from './examine-estimates';
import { gainPlots, varianceGoalPlots } from './gain';
import { NORMAL_QUANTILE } from './intervals';
import { type EstimateKey, standardSd } from './key';

const INTERVAL_CHECKS = ['coverage', 'width', 'interval-shape'];

/** Pictures of the first case that is biased, or else that fails another way, or else of the first. */
export function estimatePictures(observations: EstimatorObservation[]): Picture[] {
  const faulty = [
    ['support', 'bias'],
    [...INTERVAL_CHECKS, 'rate', 'variance', 'goal'],
  ].flatMap((ids) => observations.filter((one) => failureOf(one, ...ids)));
  return picturesOfFirst(faulty, observations, plotsOf);
}

function plotsOf(observation: EstimatorObservation): Plot[] {
  const { estimates, key } = observation;
  if (sortedSample(estimates.atN).length === 0) return [];
  const order = failureOf(observation, 'bias')
    ? [convergencePlot, intervalPlot, estimateHistogram, ratePlot]
    : failureOf(observation, 'rate', 'variance')
      ? [ratePlot, estimateHistogram, intervalPlot, convergencePlot]
      : failureOf(observation, ...INTERVAL_CHECKS)
        ? [intervalPlot, ratePlot, convergencePlot, estimateHistogram]
        : [intervalPlot, convergencePlot, estimateHistogram, ratePlot];
  // An open problem has no law of estimates to follow, so its goal is drawn instead.
  const { isBare, goal } = key.estimates;
  const plots = order
    .filter((draw) => !(isBare && draw === intervalPlot) && !(goal && draw === estimateHistogram))
    .map((draw) => draw(estimates, key.estimates));
  // The gain leads, unless the fault is in the interval alone.
  const isLeading =
    failureOf(observation, 'variance', 'goal') || !failureOf(observation, ...INTERVAL_CHECKS);
  return plots.toSpliced(
    isLeading ? 0 : 1,
    0,
    ...gainPlots(observation),
    ...varianceGoalPlots(observation),
  );
}

// About three of these should miss, and each is still wide enough to be seen.
const SHOWN_INTERVALS = 60;

interface Replicate {
  value: number;
  low: number;
  high: number;
}

function replicatesOf({ values, count }: EstimateBatch): Replicate[] {
  return Array.from({ length: count }, (_, index) => ({
    value: values[3 * index],
    low: values[3 * index + 1],
    high: values[3 * index + 2],
  })).filter((replicate) => Number.isFinite(replicate.value));
}

function intervalPlot({ atN }: ReplicateBatches, key: EstimateKey): Plot {
  const all = replicatesOf(atN);
  const covers = ({ low, high }: Replicate): boolean => low <= key.value && key.value <= high;
  const shown = all.slice(0, SHOWN_INTERVALS);
  const ends = shown.flatMap(({ value, low, high }) => [value, low, high]).filter(Number.isFinite);
  const range = { low: Math.min(key.value, ...ends), high: Math.max(key.value, ...ends) };
  const segments = (covering: boolean): number[] =>
    shown.flatMap((one, n) => (covers(one) === covering ? [n + 1, one.low, n + 1, one.high] : []));
  const centres = (covering: boolean): number[] =>
    shown.flatMap((one, n) => (covers(one) === covering ? [n + 1, one.value] : []));
  const end = shown.length + 1;
  return plot({
    kind: 'intervals',
    x: { low: 0, high: end, format: 'whole' },
    y: padded(drawable(range), 0.06),
    layers: [
      { mark: 'segments', role: 'observed', name: 'covers', points: segments(true) },
      { mark: 'dots', role: 'observed', points: centres(true) },
      { mark: 'segments', role: 'excess', points: segments(false) },
      { mark: 'crosses', role: 'excess', name: 'misses', points: centres(false) },
      { mark: 'line', role: 'expected', name: 'truth', points: [0, key.value, end, key.value] },
    ],
    facts: {
      shown: shown.length,
      replicates: atN.count,
      n: atN.n,
      covered: all.filter(covers).length / atN.count,
      truth: key.value,
    },
  });
}

/** The estimates, over the normal law that the reference's follow. */
function estimateHistogram({ atN }: ReplicateBatches, key: EstimateKey): Plot {
  const bulk = drawable({ low: key.value - 4 * key.sd, high: key.value + 4 * key.sd });
  const bins = densityBins(drawable(windowOver(bulk, sortedSample(atN))), key.value, 30);
  const { shares, outside, notFinite } = tally(bins, atN, 0);
  const observed = heights(bins, shares);
  const density = (x: number): number => normalPdf((x - key.value) / key.sd) / key.sd;
  const peak = Math.min(density(key.value) || Infinity, 1 / bins.width);
  const curve = steps(bulk, 80).flatMap((x) => [x, density(x)]);
  const y = heightScale(bins, observed, [peak]);
  return plot({
    kind: 'estimates',
    x: scaleOf(bins),
    y,
    layers: [
      { mark: 'boxes', role: 'observed', name: 'estimates', points: bars(bins, observed) },
      { mark: 'line', role: 'expected', name: 'reference', points: curve },
      { mark: 'segments', role: 'guide', name: 'truth', points: [key.value, 0, key.value, y.high] },
    ],
    facts: { n: atN.n, outside, notFinite, truth: key.value, cut: Math.max(...observed) > y.high },
  });
}

/** The mean of more and more replicates, in the funnel that an unbiased estimator keeps to. */
function convergencePlot({ atN }: ReplicateBatches, key: EstimateKey): Plot {
  const replicates = replicatesOf(atN);
  const sd = Math.max(key.sd, Math.min(spreadOf(replicates), 100 * key.sd) || 0);
  const path: number[] = [];
  const upper: number[] = [];
  const lower: number[] = [];
  let total = 0;
  let next = 1;
  replicates.forEach(({ value }, index) => {
    total += value;
    const pooled = index + 1;
    if (pooled < next && pooled < replicates.length) return;
    next = pooled * 1.04;
    const reach = 3 * Math.hypot(sd / Math.sqrt(pooled), key.valueError);
    path.push(pooled * atN.n, total / pooled);
    upper.push(pooled * atN.n, key.value + reach);
    lower.unshift(pooled * atN.n, key.value - reach);
  });
  const mean = total / replicates.length;
  const x = { low: atN.n, high: atN.n * Math.max(2, replicates.length) };
  const y = { low: Math.min(key.value, mean) - 2 * sd, high: Math.max(key.value, mean) + 2 * sd };
  return plot({
    kind: 'convergence',
    x: { ...x, spacing: 'log' },
    y: padded(drawable(y), 0.06),
    layers: [
      { mark: 'area', role: 'band', name: 'chance', points: [...upper, ...lower] },
      { mark: 'line', role: 'guide', name: 'truth', points: [x.low, key.value, x.high, key.value] },
      { mark: 'line', role: 'observed', name: 'runningMean', points: path },
    ],
    facts: { mean, truth: key.value },
  });
}

/** The real and the announced spread at n and 4n, against the reference's 1/√n. */
function ratePlot({ atN, atFourN }: ReplicateBatches, key: EstimateKey): Plot {
  const batches = [atN, atFourN].map((batch) => ({ n: batch.n, all: replicatesOf(batch) }));
  const real = batches.flatMap(({ n, all }) => [n, spreadOf(all)]);
  const announced = (key.isBare ? [] : batches).flatMap(({ n, all }) => [
    n,
    summarise(all.map(({ low, high }) => (high - low) / (2 * NORMAL_QUANTILE))).mean,
  ]);
  const x = { low: 0.7 * atN.n, high: 1.4 * atFourN.n };
  const line = [x.low, x.high].flatMap((n) => [
    n,
    standardSd(key) * (key.n / n) ** (key.goal?.rate ?? 0.5),
  ]);
  const spreads = [...real, ...announced, ...line].filter(
    (spread, index) => index % 2 === 1 && spread > 1e-6 * key.sd && spread < 1e100,
  );
  if (spreads.length === 0) spreads.push(1);
  return plot({
    kind: 'rate',
    x: { ...x, spacing: 'log', ticks: [atN.n, atFourN.n] },
    y: { low: Math.min(...spreads) / 1.3, high: Math.max(...spreads) * 1.3, spacing: 'log' },
    layers: [
      { mark: 'line', role: 'guide', name: key.goal ? 'goal' : 'referenceRate', points: line },
      { mark: 'line', role: 'observed', points: real },
      { mark: 'rings', role: 'observed', name: 'realSpread', points: real },
      { mark: 'line', role: 'excess', points: announced },
      { mark: 'crosses', role: 'excess', name: 'announcedSpread', points: announced },
    ],
    facts: { ratio: real[1] / real[3], isBare: !!key.isBare, isOpen: !!key.goal },
  });
}

function spreadOf(replicates: Replicate[]): number {
  return summarise(replicates.map(({ value }) => value)).sd;
}
