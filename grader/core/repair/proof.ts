import { digestOf } from '../common/digest';
import type { Case, Exercise } from '../common/exercise';
import { groupBy } from '../common/group-by';
import { once } from '../common/once';
import type { Source } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import type { Services } from '../host';
import type { Key } from '../kinds/key';
import { fails, type Observation } from '../kinds/observation';
import { THOROUGH_FACTOR } from '../kinds/stages';
import type { Sandbox } from '../sandbox/sandbox';
import { sum } from '../statistics/sample';
import { type Conditions, examine } from '../verdict/run-cases';
import { markOf } from '../verdict/score';
import { shareRun } from '../verdict/shared-runs';
import type { QuickRunner } from './quick-runner';
import { isFaulty } from './sieve';
import type { Fault, Symptoms } from './symptoms';

/** A failing answer, with all that is needed to edit it and grade it again. */
export interface FailingAnswer {
  exercise: Exercise;
  key: Key;
  source: Source;
  symptoms: Symptoms;
  /** Those under which it failed. */
  conditions: Conditions;
  sandbox: Sandbox;
  services: Services;
}

/**
 * Proves repairs. The edited answer must earn full marks on the very streams on which the answer
 * failed, so that no candidate gets a second chance. A faint fault may still pass there by luck, so
 * its case is run again on ten times the draws, where the answer must fail and the edited one pass.
 */
export class Prover {
  constructor(
    private readonly answer: FailingAnswer,
    private readonly runner: QuickRunner,
  ) {}

  async proves(source: Source): Promise<boolean> {
    const { exercise, conditions, symptoms } = this.answer;
    const faint = await this.faintCases();
    // Most candidates that fail do so where the answer did, so a late case goes first.
    const failed = exercise.cases.filter(
      ({ id }, at) => at > 0 && id === symptoms.faults[0]?.caseId,
    );
    const first = faint.length > 0 ? faint : failed;
    if (first.length > 0 && !(await this.passes(source, first, conditions))) return false;
    if (!(await this.passes(source, exercise.cases, conditions))) return false;
    return faint.length === 0 || ((await this.failsAgain()) && this.passesOnMoreDraws(source));
  }

  /** For each criterion whose loss is nowhere plain, the first case on which it was lost. */
  private readonly faintCases = once(async (): Promise<Case[]> => {
    const { symptoms, exercise } = this.answer;
    const ids: string[] = [];
    for (const faults of groupBy(
      symptoms.stopped ? [] : symptoms.faults,
      ({ loss }) => loss,
    ).values()) {
      if (!faults.some(({ isPlain }) => isPlain) && !(await this.showsQuickly(faults)))
        ids.push(faults[0].caseId);
    }
    return exercise.cases.filter(({ id }) => ids.includes(id));
  });

  /** Whether a test of a tenth of a batch, or less, sees one of these faults. */
  private async showsQuickly(faults: Fault[]): Promise<boolean> {
    for (const tests of await this.runner.series()) {
      for (const test of isFaulty(tests[0], { faults }) ? tests.slice(0, -1) : [])
        if ((await this.runner.runOne(test)).lost.includes(faults[0].loss)) return true;
    }
    return false;
  }

  private readonly failsAgain = once(
    async () => !(await this.passesOnMoreDraws(this.answer.source)),
  );

  private async passesOnMoreDraws(source: Source): Promise<boolean> {
    const { conditions } = this.answer;
    const more = { ...conditions, seed: `${conditions.seed} proof`, thorough: true };
    return this.passes(source, await this.faintCases(), more);
  }

  private async passes(source: Source, cases: Case[], conditions: Conditions): Promise<boolean> {
    const { exercise, key, sandbox, services } = this.answer;
    const built = await requestBuild(services, source);
    if (built.failure) return false;
    const again = { ...conditions, endsAtFailure: true };
    // Many answers are mended into the same code.
    const digest = digestOf('proof', exercise.id, cases, built.value.digest, again);
    const { isPass, share } = await shareRun(services, digest, async () => {
      const examination = await examine(built.value, { ...exercise, cases }, key, sandbox, again);
      const { observations, stopped, formulaStopped } = examination;
      const isWhole = cases === exercise.cases;
      return {
        // One case alone may well have a constant for its law.
        isPass: isWhole
          ? markOf(examination, exercise.manifest, 1).status === 'pass'
          : !stopped && !formulaStopped && !observations.some(fails),
        share: sum(observations.map(batchesOf)) / Object.keys(key.cases).length,
      };
    });
    const scale = conditions.thorough && !this.answer.conditions.thorough ? THOROUGH_FACTOR : 1;
    this.runner.spent += LEAST_RUNS + scale * share * (await this.runner.gradingRuns());
    return isPass;
  }
}

// To build a candidate and start it takes about this many runs.
const LEAST_RUNS = 300;
// A confirming stage ends early once its fault is plain, after about this many batches.
const CONFIRMING_BATCHES = 6;

const batchesOf = ({ checks }: Observation): number =>
  checks.some(({ screenPValue }) => screenPValue !== undefined) ? CONFIRMING_BATCHES : 1;
