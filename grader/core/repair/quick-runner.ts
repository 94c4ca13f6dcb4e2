import type { Case, Exercise } from '../common/exercise';
import { groupBy } from '../common/group-by';
import { once } from '../common/once';
import type { Program } from '../compiler/program';
import { lawsOf } from '../kinds/case-laws';
import { measureFormula } from '../kinds/formulas/checks';
import type { Key } from '../kinds/key';
import type { QuickTest } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { CaseRunner } from '../sandbox/case-runner';
import type { Variant } from '../sandbox/messages';
import type { ProgramInstance, Sandbox, VariantOutput } from '../sandbox/sandbox';
import type { CallTask, Task } from '../sandbox/task';
import { sum } from '../statistics/sample';
import type { Patch } from './edit';
import { distanceOfValues, judge, type Judgement, numbersIn, STOPPED } from './judge';

/** One quick test on one case. */
export interface CaseTest {
  test: QuickTest;
  entry: Case;
  /** Its place among the case's tests, from 0 for the smallest. */
  round: number;
  /** The formula that it calls, if it does not run the kind's own exports. */
  formula?: string;
  /** The exports that it calls. */
  exports: string[];
}

/** What a patched answer did in one quick test. */
export interface Behaved extends Judgement {
  /** The same for two answers that gave the very same numbers. Absent if it stopped. */
  digest?: string;
  steps: number;
}

// A step is a loop turn or a call. A candidate may take this many to set up, as for a table, and
// this many for each point, or else several times what the answer itself takes.
const STEPS = { setup: 5000, point: 250, factor: 6 };
// What the answer itself may take for each point. One that needs more is taken never to end.
const MOST_STEPS_PER_POINT = 30_000;
// An answer that takes more for each point has a loop within its loop, as for rejection.
const NESTED_STEPS_PER_POINT = 20;
// A test on which the answer itself takes more steps is too costly to try edits on.
const MOST_STEPS_A_TEST = 15_000_000;
// A formula may search a grid or fill a long list.
const FORMULA_POINTS = 400;

/**
 * The budget is counted in runs, where a run of many steps counts as several. New code is slow
 * until V8 has optimised it, so its first steps weigh more. One run takes about 0.3 ms.
 */
const RUN = { coldSteps: 60_000, perColdStep: 1 / 1600, perStep: 1 / 10_000 };
// What it takes to judge numbers that no earlier run gave.
const JUDGING = { runs: 0.4, perNumber: 1 / 500 };
// A grading takes this much besides the steps of its draws, which run optimised.
const GRADING = { runs: 1500, perStep: 1 / 30_000 };
// A candidate that fills the memory costs a new sandbox. One that is stuck in a built-in function,
// where no step is counted, costs all the CPU time that a batch may take, and ends the search.
const CRASH_RUNS = { memory: 1500, cpu: Infinity };

/** The most runs that one answer's search may take. */
export const BUDGET = 32_000;

/** Runs patched copies of an answer through the quick tests of every case, and counts the work. */
export class QuickRunner {
  readonly tests: CaseTest[];
  /** In runs. */
  spent = 0;
  private readonly instances = new Map<Program, ProgramInstance>();
  private readonly results = new Map<CaseTest, Map<string, Behaved>>();
  private readonly judgements = new Map<string, Judgement>();
  private readonly ownSteps = new Map<CaseTest, number | undefined>();
  private readonly numbers = new Map<object, number>();

  constructor(
    readonly program: Program,
    exercise: Exercise,
    private readonly key: Key,
    private readonly sandbox: Sandbox,
    seed: string,
  ) {
    const { manifest } = exercise;
    const kind = kindOf(manifest);
    const instance = this.instanceOf(program);
    this.tests = exercise.cases
      .filter(({ id }) => id in key.cases)
      .flatMap((entry) => {
        const runner = new CaseRunner(sandbox, instance, seed, manifest, entry, kind.calling);
        const ofCase = key.cases[entry.id];
        const formulas = (manifest.formulas ?? []).map((formula): CaseTest => {
          const expected = ofCase.formulas[formula.name];
          const test: QuickTest<CallTask> = {
            task: runner.callTask(formula.name, formula),
            points: Math.max(FORMULA_POINTS, expected.numbers.length),
            checksOf: (seen) => [measureFormula(formula, seen, expected)],
            distanceOf: (seen) => distanceOfValues(seen, expected),
          };
          return { test, entry, round: 0, formula: formula.name, exports: [formula.name] };
        });
        const own = kind
          .quickTests(runner, ofCase, lawsOf(key, entry))
          .map((test, round): CaseTest => ({ test, entry, round, exports: kind.exports }));
        return [...own, ...formulas];
      });
  }

  /** The tests to use. With nested loops, the rough ones, if there are any, replace the largest. */
  readonly usefulTests = once(async (): Promise<CaseTest[]> => {
    const rough = this.tests.find(({ test }) => test.isRough);
    const isNested = !!rough && (await this.stepsPerPoint(rough)) > NESTED_STEPS_PER_POINT;
    const largest = Math.max(...this.tests.map(({ round }) => round));
    const useful: CaseTest[] = [];
    for (const one of this.tests) {
      const isWanted = isNested ? one.round < largest : !one.test.isRough;
      const steps = isWanted ? one.test.points * (await this.stepsPerPoint(one)) : Infinity;
      if (steps <= MOST_STEPS_A_TEST) useful.push(one);
    }
    return useful;
  });

  /** The useful tests of each case and formula, the smallest first. */
  async series(): Promise<CaseTest[][]> {
    const tests = await this.usefulTests();
    return [...groupBy(tests, ({ entry, formula }) => `${entry.id} ${formula}`).values()];
  }

  /** About what a whole grading of the answer costs, in runs. The largest test is about a batch. */
  async gradingRuns(): Promise<number> {
    let steps = 0;
    for (const ofCase of groupBy(this.tests, ({ entry }) => entry).values()) {
      const largest = ofCase.findLast(({ formula }) => !formula);
      if (largest) steps += largest.test.points * (await this.stepsPerPoint(largest));
    }
    return GRADING.runs + steps * GRADING.perStep;
  }

  /** What each patched copy does in this test. Each is run once, however often it is asked about. */
  async run(
    test: CaseTest,
    copies: (readonly Patch[])[],
    program: Program = this.program,
  ): Promise<Behaved[]> {
    const known = this.results.get(test) ?? new Map<string, Behaved>();
    this.results.set(test, known);
    const names = copies.map((patches) => this.nameOf([program, ...patches]));
    const fresh = [...copies.keys()].filter((at) => !known.has(names[at]));
    if (fresh.length > 0) {
      const allowance = STEPS.point + Math.ceil(STEPS.factor * (await this.stepsPerPoint(test)));
      const limit = STEPS.setup + test.test.points * allowance;
      const behaved = await this.runAll(
        test,
        fresh.map((at) => copies[at]),
        limit,
        program,
      );
      fresh.forEach((at, place) => known.set(names[at], behaved[place]));
    }
    return names.map((name) => known.get(name)!);
  }

  async runOne(test: CaseTest, patches: readonly Patch[] = []): Promise<Behaved> {
    return (await this.run(test, [patches]))[0];
  }

  /** Runs any task on patched copies, within a number of steps. Nothing is judged or kept. */
  async runTask<T extends Task>(
    task: T,
    copies: (readonly Patch[])[],
    limit: number,
  ): Promise<VariantOutput<T>[]> {
    const instance = this.instanceOf(this.program);
    const outputs = await this.sandbox.runVariants(instance, task, variantsOf(copies), limit);
    if (typeof outputs !== 'string') {
      this.spent += RUN.perStep * sum(outputs.map(({ steps }) => Math.min(steps, limit)));
      return outputs;
    }
    this.spent += CRASH_RUNS[outputs];
    return copies.map(() => ({ steps: Infinity }));
  }

  /** What the answer itself takes on this test's case. */
  private async stepsPerPoint({ entry, formula }: CaseTest): Promise<number> {
    const first = this.tests.find((one) => one.entry === entry && one.formula === formula)!;
    if (!this.ownSteps.has(first) && this.spent < Infinity) {
      const { points } = first.test;
      const limit = STEPS.setup + Math.min(points, FORMULA_POINTS) * MOST_STEPS_PER_POINT;
      const [{ digest, steps }] = await this.runAll(first, [[]], limit, this.program);
      this.ownSteps.set(first, digest === undefined ? undefined : steps / points);
    }
    // An answer that stops says nothing of what a right one needs.
    return this.ownSteps.get(first) ?? STEPS.point / STEPS.factor;
  }

  private instanceOf(answer: Program): ProgramInstance {
    const functions = this.key.functions.hidden ?? this.key.functions.public;
    if (!this.instances.has(answer)) this.instances.set(answer, { answer, functions });
    return this.instances.get(answer)!;
  }

  private nameOf(parts: object[]): string {
    for (const part of parts)
      if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return parts.map((part) => this.numbers.get(part)).join();
  }

  private async runAll(
    caseTest: CaseTest,
    copies: (readonly Patch[])[],
    limit: number,
    program: Program,
  ): Promise<Behaved[]> {
    const { test } = caseTest;
    const stopped = (): Behaved[] => copies.map(() => ({ ...STOPPED, steps: 0 }));
    if (this.spent === Infinity) return stopped();
    const outputs = await this.sandbox.runVariants(
      this.instanceOf(program),
      test.task,
      variantsOf(copies),
      limit,
    );
    if (typeof outputs === 'string') {
      this.spent += CRASH_RUNS[outputs];
      if (copies.length === 1 || this.spent > BUDGET) return stopped();
      // Finds by halving the copy that ended the sandbox, while the budget lasts.
      const middle = copies.length >> 1;
      const first = await this.runAll(caseTest, copies.slice(0, middle), limit, program);
      return [...first, ...(await this.runAll(caseTest, copies.slice(middle), limit, program))];
    }
    const place = this.tests.indexOf(caseTest);
    return outputs.map(({ output, digest, steps }) => {
      const cold = Math.min(steps, RUN.coldSteps);
      this.spent += 1 + cold * RUN.perColdStep + Math.min(steps, limit) * RUN.perStep;
      if (output === undefined) return { ...STOPPED, steps };
      const name = `${place} ${digest}`;
      if (!this.judgements.has(name)) {
        this.spent += JUDGING.runs + numbersIn(output).length * JUDGING.perNumber;
        this.judgements.set(name, judge(test, output));
      }
      return { ...this.judgements.get(name)!, digest, steps };
    });
  }
}

const variantsOf = (copies: (readonly Patch[])[]): Variant[] =>
  copies.map((patches) => patches.map(({ module, compiled }) => ({ module, splices: compiled })));
