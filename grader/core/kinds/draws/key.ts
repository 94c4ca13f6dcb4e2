import { CaseRunner } from '../../sandbox/case-runner';
import type { DrawBatch, Shape } from '../../sandbox/task';
import { countInto, emptyCounts } from '../../statistics/cells/count';
import { exactTarget } from '../../statistics/cells/exact-target';
import type { Points } from '../../statistics/cells/points';
import { frameOf, targetOf } from '../../statistics/cells/sample-target';
import type { Frame } from '../../statistics/cells/target';
import { isScalarLaw, type Law } from '../../statistics/laws/law';
import { heaviestUnseen, repeatedValues } from '../../statistics/repeats';
import { type LawKey, pilotSize } from '../key';
import type { KeyContext } from '../kind';

export interface DrawKey extends LawKey, Shape {
  /** The first few thousand of the reference's draws, one after another, for pictures and hints. */
  examples: number[];
  /**
   * Where no scalar law says so: by coordinate, the most that one value can weigh, which is 1 if the
   * reference's draws repeat. A handout of release 1.0.0 lacks it.
   */
  heaviest?: number[];
}

export interface SamplerKey {
  draws: DrawKey;
}

// Where the reference stands for the law, it is drawn as often as a student's confirming stage.
const BATCHES_FOR_A_LAW = 10;
// Enough to place cells and to draw a picture. The cells' weights come from other draws.
const PILOT_DRAWS = 20_000;
const EXAMPLES = 2000;
const REFERENCE_CELLS = 256;

/** Gathers more than the law from the reference's batches. */
export interface KeyExtension {
  /** Whether what it gathers is known exactly too, so that one batch is enough. */
  isExact: boolean;
  add(batch: DrawBatch): void;
}

/** Draws from the reference, and counts its draws into cells. */
export async function buildDrawKey(
  runner: CaseRunner,
  { laws, depth }: KeyContext,
  extend?: (pilot: DrawBatch) => KeyExtension,
): Promise<DrawKey> {
  const shape = await shapeOf(runner);
  const pilot = await runner.draw('pilot', shape, { count: pilotSize(PILOT_DRAWS, runner) });
  const draws = lawKeyBuilder(pilot, laws.law);
  const parts = [draws, ...(extend ? [extend(pilot)] : [])];
  const batches = parts.every(({ isExact }) => isExact) ? 1 : BATCHES_FOR_A_LAW * depth;
  const isScalar = laws.law !== undefined && isScalarLaw(laws.law);
  const heaviest = isScalar
    ? undefined
    : new Array<number>(shape.dimension).fill(heaviestUnseen(batches * runner.batchSize));
  for (let batch = 1; batch <= batches; batch++) {
    const drawn = await runner.draw(`batch ${batch}`, shape);
    for (const part of parts) part.add(drawn);
    heaviest?.forEach((bound, coordinate) => {
      if (bound < 1 && repeatedValues(drawn, coordinate).length > 0) heaviest[coordinate] = 1;
    });
  }
  const examples = Array.from(pilot.values.subarray(0, EXAMPLES * shape.dimension));
  return { ...shape, ...draws.finish(), examples, heaviest };
}

/** What one draw of the reference looks like. */
export async function shapeOf(runner: CaseRunner): Promise<Shape> {
  const one = await runner.call('sample', { stream: runner.stream('shape') });
  return { vector: one.shape.length > 0, dimension: one.numbers.length };
}

export interface LawKeyBuilder {
  isExact: boolean;
  add(points: Points): void;
  finish(): LawKey;
}

/** Places cells from a law or a pilot sample, then counts further points into them. */
export function lawKeyBuilder(pilot: Points, law: Law | undefined): LawKeyBuilder {
  const exact = law && exactTarget(law, Array.from(pilot.values.subarray(0, pilot.dimension)));
  const sharesCells = exact?.views[0].axis.kind === 'coordinate';
  const frame: Frame = sharesCells ? exact : frameOf(pilot, REFERENCE_CELLS, !exact);
  const counts = emptyCounts(frame);
  return {
    isExact: exact !== undefined,
    add: (points) => void countInto(counts, frame, points),
    finish: () => ({ exact, reference: targetOf(frame, counts) }),
  };
}

export function examplesOf({ examples, dimension }: DrawKey): Points {
  const count = Math.floor(examples.length / dimension);
  return { count, dimension, values: new Float64Array(examples) };
}
