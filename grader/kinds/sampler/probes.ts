import type { Case, Params } from '../../common/exercise';
import { type CaseRunner, runFailureOf } from '../../sandbox/case-runner';
import { uniformsOf } from '../../sandbox/stream';
import type { Shape } from '../../sandbox/task';
import type { Law } from '../../statistics/laws/law';
import { isFailed } from '../check';
import type { Remark } from '../kind';
import { fails } from '../observation';
import { findImpossible, LawTally } from './checks/law';
import type { SamplerObservation } from './examine';
import type { DrawKey } from './key';

// More would not help anyone to replay the draw by hand.
const MOST_UNIFORMS_SHOWN = 4;

/** The uniforms that one draw of a batch took, if they are few. */
export async function uniformsBehind(
  runner: CaseRunner,
  shape: Shape,
  streamName: string,
  row: number,
): Promise<number[]> {
  const usedBy = async (count: number): Promise<number> =>
    count === 0 ? 0 : (await runner.draw(streamName, shape, { count })).uniforms.total;
  const from = await usedBy(row);
  const to = await usedBy(row + 1);
  const isFew = to >= from && to - from <= MOST_UNIFORMS_SHOWN;
  return isFew ? uniformsOf(runner.stream(streamName), from, to) : [];
}

const EXTREMES = { '2⁻⁵³': 2 ** -53, '½': 0.5, '1 − 2⁻⁵³': 1 - 2 ** -53 };
const ORDINARY = 0.3;
// A table walk that runs off its end is common here, and must not cost a second each time.
const STEP_LIMIT = 100_000;

/** The name of an extreme uniform from which the sampler gives no valid draw, if there is one. */
export async function troublesomeUniform(
  runner: CaseRunner,
  shape: Shape,
  law: Law | undefined,
): Promise<string | undefined> {
  async function copesWith(firstUniforms: number[]): Promise<boolean> {
    let isValid = false;
    await runFailureOf(async () => {
      const options = { count: firstUniforms.length, firstUniforms, stepLimit: STEP_LIMIT };
      isValid = !findImpossible(await runner.draw('extremes', shape, options), law);
    });
    return isValid;
  }
  // One that fails on an ordinary uniform too is only slow to start, as when it builds a table.
  if ((await copesWith(Object.values(EXTREMES))) || !(await copesWith([ORDINARY])))
    return undefined;
  for (const [name, uniform] of Object.entries(EXTREMES)) {
    if (!(await copesWith([uniform]))) return name;
  }
  return undefined;
}

// What is left over from other parameters is gross, and a note need not see more.
const DRAWS_AFTER_OTHERS = 2000;

/** Each run loads the module anew, so a table that is kept for the wrong parameters needs a probe. */
export async function staleStateRemarks(
  observations: SamplerObservation[],
  runnerOn: (entry: Case) => CaseRunner,
): Promise<Remark[]> {
  const [{ key, draws, label, case: entry }, ...others] = observations;
  if (others.length === 0 || observations.some(fails)) return [];
  const earlier = others.map((one) => one.case.params);
  const isStale = await goesStale(runnerOn(entry), key.draws, draws.law, earlier);
  return isStale ? [{ id: 'stale-state', phrase: 'notes.staleState', data: { label } }] : [];
}

/** Whether a sampler that is right on its own goes wrong after draws at other parameters. */
async function goesStale(
  runner: CaseRunner,
  key: DrawKey,
  law: Law | undefined,
  earlier: Params[],
): Promise<boolean> {
  const tally = new LawTally(key, law);
  const failure = await runFailureOf(async () => {
    tally.add(await runner.draw('after others', key, { count: DRAWS_AFTER_OTHERS, earlier }));
  });
  // Several tables at once may pass a limit that one does not.
  if (failure) return !['cpu', 'memory'].includes(failure.kind);
  return tally.checks().some(isFailed);
}
