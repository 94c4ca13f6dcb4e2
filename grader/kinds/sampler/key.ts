import type { CaseRunner } from '../../sandbox/case-runner';
import type { Shape } from '../../sandbox/task';
import { countInto, emptyCounts } from '../../statistics/cells/count';
import { exactTarget } from '../../statistics/cells/exact-target';
import type { Points } from '../../statistics/cells/points';
import { frameOf, targetOf } from '../../statistics/cells/sample-target';
import type { Frame } from '../../statistics/cells/target';
import type { Law } from '../../statistics/laws/law';
import { column, sum, summarise } from '../../statistics/sample';
import type { CaseLaws } from '../case-laws';
import type { CaseKey, DrawKey, EstimateKey, LawKey } from '../key';

// Where the reference stands for the law, it is drawn as often as a student's confirming stage.
const BATCHES_FOR_A_LAW = 10;
// Its variance is then known twice as well as a student's is at the screening stage.
const BATCHES_FOR_A_SPREAD = 4;
// Enough to place cells and to draw a picture. The cells' weights come from other draws.
const PILOT_DRAWS = 20_000;
const EXAMPLES = 2000;
const REFERENCE_CELLS = 256;

/** Runs the reference on a case. `depth` multiplies the runs on which precision depends. */
export async function caseKeyOf(
  runner: CaseRunner,
  laws: CaseLaws,
  depth: number,
): Promise<CaseKey> {
  const { kind, formulas = [] } = runner.manifest;
  const key: CaseKey = { formulas: {} };
  for (const formula of formulas) {
    key.formulas[formula.name] = await runner.call(formula.name, formula);
  }
  if (kind === 'estimator') key.estimates = await estimateKeyOf(runner, depth);
  else if (kind !== 'function') {
    const c = runner.entry.c ?? key.formulas.bound?.numbers[0];
    key.draws = await drawKeyOf(runner, laws, c, depth);
  }
  return key;
}

async function drawKeyOf(
  runner: CaseRunner,
  laws: CaseLaws,
  c: number | undefined,
  depth: number,
): Promise<DrawKey> {
  const one = await runner.call('sample', { stream: runner.stream('shape') });
  const shape: Shape = { vector: one.shape.length > 0, dimension: one.numbers.length };
  const pilot = await runner.draw('pilot', shape, { count: PILOT_DRAWS });
  const draws = lawKeyBuilder(pilot, laws.law);
  const candidates = pilot.rejection && lawKeyBuilder(pilot.rejection.candidates, laws.proposal);
  const isExact = draws.isExact && (!candidates || (candidates.isExact && c !== undefined));
  const batches = isExact ? 1 : BATCHES_FOR_A_LAW * depth;
  let trials = 0;
  for (let batch = 1; batch <= batches; batch++) {
    const drawn = await runner.draw(`batch ${batch}`, shape);
    draws.add(drawn);
    if (drawn.rejection) candidates?.add(drawn.rejection.candidates);
    trials += sum(drawn.rejection?.trials ?? []);
  }
  const examples = Array.from(pilot.values.subarray(0, EXAMPLES * shape.dimension));
  const key: DrawKey = { ...shape, ...draws.finish(), examples };
  if (candidates) {
    const size = batches * runner.batchSize;
    const measured = { mean: trials / size, draws: size };
    const known = c === undefined ? { c: measured.mean, sampleSize: size } : { c };
    key.rejection = { candidates: candidates.finish(), ...known, measured };
  }
  return key;
}

interface LawKeyBuilder {
  isExact: boolean;
  add(points: Points): void;
  finish(): LawKey;
}

function lawKeyBuilder(pilot: Points, law: Law | undefined): LawKeyBuilder {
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

async function estimateKeyOf(runner: CaseRunner, depth: number): Promise<EstimateKey> {
  const { n, batchSize, entry } = runner;
  const batches = depth * (entry.value === undefined ? BATCHES_FOR_A_LAW : BATCHES_FOR_A_SPREAD);
  let values: number[] = [];
  for (let batch = 1; batch <= batches; batch++) {
    const estimates = await runner.estimate(`batch ${batch}`, batchSize, n);
    values = values.concat(Array.from(column(estimates.values, 3, 0)));
  }
  const { mean, sd, logSdError, size } = summarise(values);
  const valueError = entry.value === undefined ? sd / Math.sqrt(size) : 0;
  return { n, value: entry.value ?? mean, valueError, sd, logSdError };
}
