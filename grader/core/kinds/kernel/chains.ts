import { UsageError } from '../../common/errors';
import type { CaseRunner } from '../../sandbox/case-runner';
import { rngOf } from '../../sandbox/stream';
import type { ChainTask } from '../../sandbox/task';
import type { Points } from '../../statistics/cells/points';
import { isScalarLaw, type Law } from '../../statistics/laws/law';
import { quantileFunction } from '../../statistics/quantile';
import type { CaseLaws } from '../case-laws';

/** The target is tested after this many steps: one step hides a fault on a small part of it. */
export const STEPS = 5;

/** Starting states, and whether a step takes them as arrays. */
export interface Starts extends Points {
  vector: boolean;
}

/** The target of a case, which must be a law that can be drawn from. */
export function targetLaw(runner: CaseRunner, { law }: CaseLaws): Law {
  if (law && (isScalarLaw(law) || law.draw)) return law;
  throw new UsageError('config.noTarget', { id: runner.manifest.id });
}

/** Independent exact draws of the target. They are made outside the sandbox, by no one's answer. */
export function drawStarts(runner: CaseRunner, law: Law, name: string, count: number): Starts {
  const rng = rngOf(runner.stream(`starts of ${name}`));
  if (isScalarLaw(law)) {
    const quantile = quantileFunction(law);
    const values = new Float64Array(count).map(() => quantile(rng()));
    return { vector: false, count, dimension: 1, values };
  }
  const first = law.draw!(rng);
  const values = new Float64Array(count * first.length);
  for (let row = 0; row < count; row++) {
    values.set(row === 0 ? first : law.draw!(rng), row * first.length);
  }
  return { vector: true, count, dimension: first.length, values };
}

const lastStarts = new WeakMap<Law, { stream: string; starts: Starts }>();

/** The same for the batch that every student's screening begins with, which is drawn once. */
export function sharedStarts(runner: CaseRunner, law: Law, name: string): Starts {
  const stream = String([...runner.stream(name), runner.batchSize]);
  if (lastStarts.get(law)?.stream !== stream) {
    lastStarts.set(law, { stream, starts: drawStarts(runner, law, name, runner.batchSize) });
  }
  return lastStarts.get(law)!.starts;
}

export function chainTask(
  runner: CaseRunner,
  streamName: string,
  { vector, dimension, values }: Starts,
  times: number[],
  name: string = 'step',
): ChainTask {
  const starts = Array.from(values);
  return { loop: 'chains', ...runner.given(streamName), name, vector, dimension, starts, times };
}

// Long enough to show how the chain wanders, and short enough to show each step.
const TRACE_STEPS = 150;

/** The first coordinate along one chain. */
export async function traceOf(runner: CaseRunner, law: Law): Promise<number[]> {
  const start = drawStarts(runner, law, 'trace', 1);
  const times = Array.from({ length: TRACE_STEPS }, (_, step) => step + 1);
  const states = await runner.run(chainTask(runner, 'trace', start, times));
  return [start, ...states].map(({ values }) => values[0]);
}

// A state that was copied into single precision, or through a logarithm, is still that state.
const SAME_STATE = 1e-6;

/** How far a coordinate moved. */
export function jumpOf(from: number, to: number): number {
  return Math.abs(to - from) <= SAME_STATE * Math.abs(from) ? 0 : to - from;
}
