import type { Case } from '../../common/exercise';
import { type CaseRunner, runFailureOf } from '../../sandbox/case-runner';
import { uniformsOf } from '../../sandbox/stream';
import type { Shape } from '../../sandbox/task';
import type { Law } from '../../statistics/laws/law';
import type { Remark } from '../kind';
import { measureDistance } from '../shared/fit';
import { examineReuse } from '../shared/reuse';
import { findImpossible, LawTally } from './checks/law';
import { roundToAtoms } from './checks/rounding';
import type { SamplerObservation } from './examine-draws';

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
      const batch = await runner.draw('extremes', shape, options);
      if (law) roundToAtoms(batch, law);
      isValid = !findImpossible(batch, law);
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

// What is left over from other parameters is gross. These see an error of 4% in the CDF.
const DRAWS_AFTER_OTHERS = 2000;
// A spare value spoils only the draw that follows a change, so these each follow one. Half are spoilt.
const ALTERNATING_DRAWS = 300;
// A right answer may build its table again at every change. One that takes longer is not made to.
const ALTERNATING_STEP_LIMIT = 2000;

/** Whether a sampler that is right on its own stays so after draws at other parameters. */
export function examineDrawsAfterOthers(
  observations: SamplerObservation[],
  runnerOn: (entry: Case) => CaseRunner,
): Promise<Remark[]> {
  return examineReuse(observations, 'law', (observation, others) => {
    const earlier = others.map((one) => one.case.params);
    const key = observation.key.draws;
    const runner = runnerOn(observation.case);
    const after = new LawTally(key, observation.draws.law);
    const alternating = new LawTally(key, observation.draws.law);
    // A draw that is served from a spare value takes fewer uniforms than the one before.
    const { least, most } = observation.draws.first.uniforms;
    const mayKeepSpare = least < most;
    const common = { earlier, candidates: undefined };
    return {
      async extend(name) {
        after.add(await runner.draw(name, key, { ...common, count: DRAWS_AFTER_OTHERS }));
        if (!mayKeepSpare) return;
        const options = {
          ...common,
          count: ALTERNATING_DRAWS,
          alternates: true,
          stepLimit: ALTERNATING_STEP_LIMIT,
        };
        await runFailureOf(
          async () => void alternating.add(await runner.draw(`${name} alternating`, key, options)),
        );
      },
      checks: () =>
        [after, alternating].flatMap((tally) => {
          if (tally.impossible) return tally.checks();
          return tally.counts.size > 0 ? measureDistance(tally.counts, tally.target) : [];
        }),
    };
  });
}
