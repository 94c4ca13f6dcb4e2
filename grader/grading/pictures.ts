import type { Formula, Manifest } from '../common/exercise';
import {
  convergencePlot,
  estimateHistogram,
  intervalPlot,
  ratePlot,
} from '../kinds/estimator/pictures';
import { generatorError, generatorPlots } from '../kinds/formulas/pictures';
import { failureOf, FIT_CHECKS, type Observation } from '../kinds/observation';
import {
  distanceOf,
  drawPlots,
  SEQUENCE_CHECKS,
  TRIAL_CHECKS,
} from '../kinds/sampler/pictures/pictures';
import { sortedSample } from '../kinds/shared/plots/marginal';
import type { Picture, Plot } from '../kinds/shared/plots/picture';
import { sum } from '../statistics/sample';

export type { Picture } from '../kinds/shared/plots/picture';

const INTERVAL_CHECKS = ['coverage', 'width', 'interval-shape'];
const VALUE_CHECKS = [...FIT_CHECKS, 'bias'];
const METHOD_CHECKS = [...SEQUENCE_CHECKS, ...TRIAL_CHECKS, ...INTERVAL_CHECKS, 'rate', 'variance'];

/** The pictures of one answer, the leading one first. A secret case is never drawn. */
export function picturesOf(manifest: Manifest, observations: Observation[]): Picture[] {
  const open = observations.filter((observation) => !observation.secret);
  const generator = manifest.formulas?.find((formula) => formula.picture === 'generator');
  if (generator) return lesson(open, generator);
  const wrongValues = open.filter((observation) => fails(observation, VALUE_CHECKS));
  const wrongMethod = open.filter((observation) => fails(observation, METHOD_CHECKS));
  const faulty = [...plainestFirst(wrongValues), ...wrongMethod];
  const telling = open.toSorted((left, right) => heaviestCell(left) - heaviestCell(right));
  for (const observation of new Set([...faulty, ...telling])) {
    const plots = plotsOf(observation);
    if (plots.length > 0) return labelled(plots, observation, faulty.includes(observation));
  }
  return [];
}

/** Every generator is shown, after the first place where the answer goes wrong. */
function lesson(observations: Observation[], formula: Formula): Picture[] {
  const wrong = (observation: Observation): boolean => fails(observation, ['formula']);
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

function labelled(plots: Plot[], observation: Observation, faulty: boolean): Picture[] {
  const label = Object.keys(observation.case.params).length > 0 ? observation.label : '';
  return plots.map((plot) => ({ ...plot, case: label, faulty }));
}

function fails(observation: Observation, ids: string[]): boolean {
  return failureOf(observation, ...ids) !== undefined;
}

// A larger gap between distribution functions is no easier to see.
const PLAIN_DISTANCE = 0.1;

/** The diagnosis quotes the first case that fails, so only one twice as plain comes before it. */
function plainestFirst(observations: Observation[]): Observation[] {
  const distances = observations.map(({ draws }) => (draws ? distanceOf(draws) : 0));
  const enough = Math.min(PLAIN_DISTANCE, Math.max(...distances)) / 2;
  return [...observations.filter((_, index) => distances[index] >= enough), ...observations];
}

/** A law that is spread out has more to show. Rounding leaves continuous ones level. */
function heaviestCell({ draws }: Observation): number {
  const weights = draws?.target.viewWeights[0] ?? [1];
  return Math.round((20 * Math.max(...weights)) / sum(weights));
}

function plotsOf(observation: Observation): Plot[] {
  const { draws, estimates, key, findings } = observation;
  if (draws && key.draws) return drawPlots(draws, key.draws, findings);
  if (!estimates || !key.estimates || sortedSample(estimates.atN).length === 0) return [];
  const expected = key.estimates;
  const order = fails(observation, ['bias'])
    ? [convergencePlot, intervalPlot, estimateHistogram, ratePlot]
    : fails(observation, ['rate', 'variance'])
      ? [ratePlot, estimateHistogram, intervalPlot, convergencePlot]
      : fails(observation, INTERVAL_CHECKS)
        ? [intervalPlot, ratePlot, convergencePlot, estimateHistogram]
        : [intervalPlot, convergencePlot, estimateHistogram, ratePlot];
  return order.map((draw) => draw(estimates, expected));
}
