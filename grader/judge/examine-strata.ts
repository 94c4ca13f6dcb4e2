import type { Counts, Target } from '../cells/target';
import type { Finding } from '../checks/finding';
import { StratifiedTally } from '../checks/stratified';
import type { CaseRunner } from '../sandbox/case-runner';
import { uniformsOf } from '../sandbox/stream';
import type { Shape } from '../sandbox/task';
import { decide } from './stages';

// The error is found to within about 20 draws, so half a batch sees 0.04% of the CDF.
const BATCH_SHARE = 0.5;
// An even number, so that a sampler that alternates between two maps differs when run backwards.
const PROBE_DRAWS = 1000;

/** For a sampler that takes one uniform a draw: feeds it evenly spread uniforms. */
export async function examineStrata(
  runner: CaseRunner,
  shape: Shape,
  target: Target,
  thorough: boolean,
): Promise<{ findings: Finding[]; counts?: Counts }> {
  const count = 2 * Math.ceil((BATCH_SHARE * runner.batchSize) / 2);
  const { findings, last } = await decide(() => {
    const tally = new StratifiedTally(target);
    return {
      tally,
      measures: () => tally.measures(),
      async extend(name: string): Promise<void> {
        const options = { count, firstUniforms: 'stratified' } as const;
        tally.add(await runner.draw(`stratified ${name}`, shape, options));
      },
    };
  }, thorough);
  if (!findings[0].passed && (await keepsState(runner, shape))) return { findings: [] };
  return { findings, counts: last.tally.counts };
}

/** The test assumes that a draw depends on its uniform alone. A correct sampler need not. */
async function keepsState(runner: CaseRunner, shape: Shape): Promise<boolean> {
  const uniforms = uniformsOf(runner.stream('state'), 0, PROBE_DRAWS);
  const drawFrom = async (firstUniforms: number[]): Promise<Float64Array> =>
    (await runner.draw('state', shape, { count: PROBE_DRAWS, firstUniforms })).values;
  const forwards = await drawFrom(uniforms);
  const backwards = (await drawFrom(uniforms.toReversed())).reverse();
  return forwards.some((value, index) => !Object.is(value, backwards[index]));
}
