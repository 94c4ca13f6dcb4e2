import { goalOf, isOpen } from '../../common/exercise';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { Points } from '../../statistics/cells/points';
import { isScalarLaw } from '../../statistics/laws/law';
import { column, countUpTo, type Moments, quantileOf, summarise } from '../../statistics/sample';
import { inLawFile } from '../case-laws';
import { pilotSize } from '../key';
import type { KeyContext } from '../kind';
import { RERUN_STREAM } from '../shared/stream';
import { applicable, magnitudeOf, shortened } from '../summaries/columns';
import { REFERENCE_BATCHES, type SummaryKey, summaryKeyBuilder } from '../summaries/key';
import { chainTask, drawStarts, jumpOf, type Starts, STEPS, targetLaw, traceOf } from './chains';
import { type KernelGoal, kernelGoalOf, watchedSummaries } from './goal';
import { columnsOf, OPEN_STEP_SUMMARIES, stateSummaries, stepSummaries } from './summaries';

export interface KernelKey {
  dimension: number;
  /** In the order of `stateSummaries`. They are counted from exact draws, not from the reference. */
  target: SummaryKey[];
  /** For each step that the statement allows, in the order of `stepSummaries`. */
  transitions: SummaryKey[][];
  /** Where the first coordinate of a start is cut into zones. */
  zones: number[];
  /** By coordinate. */
  mobility: Mobility[];
  /** How often two runs of the reference from one start end in the same state. */
  agreement: number;
  /** To be drawn: one chain of the reference, and its acceptance rate in each zone. */
  trace: number[];
  acceptance: number[];
  /** Only for an open problem. */
  goal?: KernelGoal;
}

/** After `STEPS` steps, this share of the reference's chains is further than this from its start. */
export interface Mobility {
  distance: number;
  share: number;
}

// Enough to place cells, even in the outer zones.
const PILOT_CHAINS = 20_000;
// The outer zones are narrow, because faults at the edge of a target are the common ones.
const ZONE_LEVELS = [0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98];
/** A valid kernel may go this many times less far than the reference, and this many times less often. */
export const SLOWER = 20;

export async function buildKernelKey(
  runner: CaseRunner,
  { laws, depth }: KeyContext,
): Promise<KernelKey> {
  const law = targetLaw(runner, laws);
  const names = ['step', ...(runner.manifest.choices ?? [])];
  const draw = (name: string, count: number): Starts =>
    inLawFile(runner, () => drawStarts(runner, law, name, count));
  const read: typeof columnsOf = (...given) => inLawFile(runner, () => columnsOf(...given));
  const pilot = draw('pilot', pilotSize(PILOT_CHAINS, runner));
  const { dimension } = pilot;
  const scale = magnitudeOf(pilot.values);
  const zones = zonesOf(pilot);
  const ofState = stateSummaries(law, dimension, laws.kernel);
  const hasGoal = isOpen(runner.manifest);
  const ofStep = hasGoal ? OPEN_STEP_SUMMARIES : stepSummaries(dimension, zones, laws.kernel);
  const watched = watchedSummaries(dimension, laws.kernel);
  const moments: Moments[][] = [];

  const target = summaryKeyBuilder(ofState, read(ofState, pilot), scale);
  const runs: Points[][] = [];
  for (const name of names)
    runs.push(await runner.run(chainTask(runner, 'pilot', pilot, [1, STEPS], name)));
  const transitions = runs.map(([next]) =>
    summaryKeyBuilder(ofStep, read(ofStep, pilot, next), scale),
  );
  const [rerun] = await runner.run(chainTask(runner, RERUN_STREAM, pilot, [STEPS]));

  for (let batch = 1; batch <= REFERENCE_BATCHES * depth; batch++) {
    const streamName = `batch ${batch}`;
    const starts = draw(streamName, runner.batchSize);
    // A scalar state with no other summary has its exact law, and needs no more counts.
    if (batch === 1 || !isScalarLaw(law) || ofState.length > 1) target.add(read(ofState, starts));
    if (hasGoal)
      moments.push(read(watched, starts).map((one) => summarise(applicable(one).values)));
    for (const [index, name] of names.entries()) {
      const [next] = await runner.run(chainTask(runner, streamName, starts, [1], name));
      transitions[index].add(read(ofStep, starts, next));
    }
  }
  const [next, last] = runs[0];
  const byChoice = runs.map(([, end]) => mobilityOf(pilot, end));
  return {
    dimension,
    target: target.finish(),
    transitions: transitions.map((builder) => builder.finish()),
    zones,
    mobility: byChoice[0].map((_, index) => ({
      distance: Math.min(...byChoice.map((ofChoice) => ofChoice[index].distance)),
      share: Math.min(...byChoice.map((ofChoice) => ofChoice[index].share)),
    })),
    agreement: 1 - acceptanceOf(last, rerun, [])[0],
    trace: shortened(await traceOf(runner, law)),
    acceptance: shortened(acceptanceOf(pilot, next, zones)),
    goal: hasGoal ? kernelGoalOf(goalOf(runner.manifest, runner.entry), moments) : undefined,
  };
}

function zonesOf({ values, dimension }: Points): number[] {
  const sorted = column(values, dimension, 0).sort();
  const cuts = ZONE_LEVELS.map((level) => quantileOf(sorted, level));
  return [...new Set(cuts)].filter((cut) => cut < sorted.at(-1)!);
}

function mobilityOf(starts: Points, ends: Points): Mobility[] {
  return Array.from({ length: starts.dimension }, (_, index) => {
    const moved = distancesOf(starts, ends, index).filter(Boolean).sort();
    if (moved.length === 0) return { distance: 0, share: 0 };
    const distance = quantileOf(moved, 0.5) / SLOWER;
    return { distance, share: (moved.length - countUpTo(moved, distance)) / starts.count };
  });
}

/** How far each chain is from its start, in one coordinate. */
export function distancesOf(starts: Points, ends: Points, index: number): Float64Array {
  const { count, dimension } = starts;
  const distances = new Float64Array(count);
  for (let row = 0, at = index; row < count; row++, at += dimension) {
    distances[row] = Math.abs(jumpOf(starts.values[at], ends.values[at]));
  }
  return distances;
}

/** In each zone of the start, the share of chains whose state has changed. */
export function acceptanceOf(starts: Points, ends: Points, zones: number[]): number[] {
  const { count, dimension } = starts;
  const tallies = [...zones, Infinity].map(() => ({ moved: 0, total: 0 }));
  for (let row = 0; row < count; row++) {
    const first = starts.values[row * dimension];
    let zone = 0;
    while (zone < zones.length && first > zones[zone]) zone++;
    const tally = tallies[zone];
    let hasMoved = false;
    for (let at = row * dimension; at < (row + 1) * dimension; at++) {
      hasMoved ||= jumpOf(starts.values[at], ends.values[at]) !== 0;
    }
    tally.total++;
    if (hasMoved) tally.moved++;
  }
  return tallies.map(({ moved, total }) => (total > 0 ? moved / total : 0));
}
