import type { Formula } from '../../common/exercise';
import type { Values } from '../../sandbox/task';
import { kolmogorovAbove } from '../../statistics/kolmogorov';
import { sum } from '../../statistics/sample';
import { failureOf, type Observation } from '../observation';
import { bars, densityBins, scaleOf, tally } from '../shared/plots/bins';
import { heights, heightScale } from '../shared/plots/histogram';
import { lagLayer, UNIT } from '../shared/plots/lag';
import { scalars } from '../shared/plots/marginal';
import {
  drawable,
  labelled,
  type Layer,
  padded,
  type Picture,
  picturesOfFirst,
  type Plot,
  plot,
} from '../shared/plots/picture';
import { DEFAULT_TOLERANCE } from './checks';

const plotsByValues = new WeakMap<Values, Plot[]>();

/** Whether a generator's values are evenly spread, and whether they show a pattern. */
function generatorPlots(returned: Values): Plot[] {
  if (!plotsByValues.has(returned)) plotsByValues.set(returned, plotsOf(returned));
  return plotsByValues.get(returned)!;
}

function plotsOf({ numbers }: Values): Plot[] {
  const values = new Float64Array(numbers);
  if (!values.some(Number.isFinite)) return [];
  const sorted = values.toSorted();
  const bins = densityBins({ low: 0, high: 1 }, 0, 40);
  const { shares, outside, notFinite } = tally(bins, scalars(values), 0);
  const observed = heights(bins, shares);
  let distance = 0;
  let distinct = 0;
  sorted.forEach((value, rank) => {
    const level = Math.min(1, Math.max(0, value));
    distance = Math.max(distance, level - rank / sorted.length, (rank + 1) / sorted.length - level);
    if (value !== sorted[rank - 1]) distinct++;
  });
  const draws = values.length;
  const pValue = kolmogorovAbove(distance, draws);
  return [
    plot({
      kind: 'generatorHistogram',
      x: scaleOf(bins),
      y: heightScale(bins, observed, [1.25]),
      layers: [
        { mark: 'boxes', role: 'observed', name: 'values', points: bars(bins, observed) },
        { mark: 'line', role: 'expected', name: 'uniform', points: [0, 1, 1, 1] },
      ],
      facts: { draws, outside, notFinite, distance, pValue, rejected: pValue < LESSON_LEVEL },
    }),
    plot({
      kind: 'generatorLag',
      x: UNIT,
      y: UNIT,
      layers: [lagLayer(values, values, 1)],
      facts: { draws, distinct, repeats: distinct < draws / 2, crowded: isCrowded(values) },
    }),
  ];
}

// The textbook level. It is part of the lesson, and decides no mark.
const LESSON_LEVEL = 0.01;

const SIDE = 16;

/** Whether successive pairs leave empty most of the cells that so many should have visited. */
function isCrowded(values: Float64Array): boolean {
  const visited = new Uint8Array(SIDE * SIDE);
  for (let index = 1; index < values.length; index++)
    visited[Math.floor(values[index - 1] * SIDE) * SIDE + Math.floor(values[index] * SIDE)] = 1;
  return sum(visited) < (SIDE ** 2 * -Math.expm1(-(values.length - 1) / SIDE ** 2)) / 2;
}

/** The terms around the first one that is wrong: a wrong generator may look as random as a right one. */
function generatorError(observation: Observation, formula: Formula): Plot[] {
  const observed = observation.formulas[formula.name]?.numbers ?? [];
  const expected = observation.key.formulas[formula.name]?.numbers ?? [];
  const tolerance = formula.tolerance ?? DEFAULT_TOLERANCE;
  const wrong = expected.findIndex((term, n) => !(Math.abs(term - observed[n]) <= tolerance));
  if (wrong < 0 || observed.length === 0) return [];
  const start = Math.max(0, wrong - 5);
  const terms = (values: number[]): number[] =>
    values.slice(start, start + 16).flatMap((term, n) => [start + n + 1, term]);
  return [
    plot({
      kind: 'generatorError',
      x: { low: start, high: start + 17, format: 'whole' },
      y: { low: -0.04, high: 1.04 },
      layers: [
        {
          mark: 'segments',
          role: 'guide',
          name: 'firstWrong',
          points: [wrong + 1, -1, wrong + 1, 2],
        },
        { mark: 'rings', role: 'expected', name: 'expected', points: terms(expected) },
        { mark: 'crosses', role: 'observed', name: 'values', points: terms(observed) },
      ],
      facts: { term: wrong + 1, outside: observed.some((term) => term < 0 || term > 1) },
    }),
  ];
}

/** Every generator is shown, after the first place where the answer goes wrong. */
function generatorPictures(observations: Observation[], formula: Formula): Picture[] {
  const wrong = (observation: Observation): boolean => !!failureOf(observation, 'formula');
  const errors = observations
    .filter(wrong)
    .flatMap((observation) => labelled(generatorError(observation, formula), observation, true));
  const generators = observations.flatMap((observation) => {
    const returned = observation.formulas[formula.name];
    if (!returned) return [];
    // Right answers all share the key's values, which are then drawn once for the whole class.
    const values = wrong(observation) ? returned : observation.key.formulas[formula.name];
    return labelled(generatorPlots(values), observation, wrong(observation));
  });
  return [...errors.slice(0, 1), ...generators];
}

// More would hide one another.
const MOST_POINTS = 500;

/** The rows that were returned, as points of the plane, over those that were expected. */
function pointPlots(observation: Observation, { name }: Formula): Plot[] {
  const [seen, expected] = [observation.formulas, observation.key.formulas].map((all) => {
    const { shape: [height, width = 0] = [0], numbers = [] } = all[name] ?? {};
    const rows = width < 2 ? 0 : Math.min(height, MOST_POINTS);
    return Array.from({ length: rows }, (_, row) => numbers.slice(row * width, row * width + 2));
  });
  if (seen.length === 0 || expected.length === 0) return [];
  const [x, y] = [0, 1].map((axis) => {
    const all = [...seen, ...expected].map((point) => point[axis]).filter(Number.isFinite);
    return padded(drawable({ low: Math.min(...all), high: Math.max(...all) }), 0.04);
  });
  const layers: Layer[] = [
    { mark: 'rings', role: 'expected', name: 'expected', points: expected.flat() },
    { mark: 'dots', role: 'observed', name: 'values', points: seen.flat() },
  ];
  return [plot({ kind: 'pointSet', x, y, layers, facts: { count: seen.length } })];
}

/** The pictures that a formula's `picture` asks for. */
export function formulaPictures(observations: Observation[], formula: Formula): Picture[] {
  if (formula.picture === 'generator') return generatorPictures(observations, formula);
  const faulty = observations.filter((one) => failureOf(one, 'formula'));
  return picturesOfFirst(faulty, observations, (one) => pointPlots(one, formula));
}
