import type { Case, Exercise } from '../common/exercise';
import type { Program } from '../compiler/program';
import { lawsOf } from '../kinds/case-laws';
import { type Check, LEVELS } from '../kinds/check';
import { measureFormula } from '../kinds/formulas/checks';
import type { Key } from '../kinds/key';
import type { QuickTest } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { CaseRunner } from '../sandbox/case-runner';
import { type ProgramInstance, Sandbox } from '../sandbox/sandbox';
import type { CallTask } from '../sandbox/task';
import type { Edit } from './edit';

/** The edits that are tried together. None stands for the answer as it is. */
export type Candidate = readonly Edit[];

/** One quick test on one case. */
export interface Screen {
  test: QuickTest;
  entry: Case;
  /** Its place among the case's tests, from 0 for the smallest. */
  round: number;
  /** The formula that it calls, if it does not run the kind's own exports. */
  formula?: string;
}

/** What a candidate did in one quick test. */
export interface Screened {
  /** The criteria and formulas that it loses, or `STOPS`. */
  lost: string[];
  /** The same for two candidates that gave the very same numbers. */
  digest?: string;
  steps: number;
}

/** Stands for all that is lost by code that throws or never ends. */
export const STOPS = 'stops';

/** The name of what a failed check loses: its criterion, or one formula. */
export function lossOf(check: Check): string {
  return check.criterion === 'formulas' ? `formula ${String(check.data.name)}` : check.criterion;
}

// A step is a loop turn or a call. A candidate may take this many to set up, as for a table, and
// this many for each point, or else several times what the answer itself takes.
const STEPS = { setup: 5000, point: 250, factor: 6 };
// What the answer itself may take for each point. One that needs more is taken never to end.
const MOST_STEPS_PER_POINT = 30_000;
// An answer that takes more for each point has a loop within its loop, as for rejection.
const SLOW_STEPS_PER_POINT = 20;
// A formula may search a grid or fill a long list.
const FORMULA_POINTS = 400;

/**
 * The budget is counted in runs, where a run of many steps counts as several. New code is slow
 * until V8 has optimised it, so its first steps weigh more. One run takes about 0.3 ms.
 */
const RUN = { coldSteps: 60_000, perColdStep: 1 / 1000, perStep: 1 / 8000, perPoint: 1 / 1000 };
// A grading that fails takes from half a second to several, most of it in the confirming stage.
const GRADING_RUNS = { usual: 2500, slow: 12_000 };
// A candidate that fills the memory costs a new sandbox. One that is stuck in a built-in function,
// where no step is counted, costs all the CPU time that a batch may take, and ends the search.
const CRASH_RUNS = { memory: 1500, cpu: Infinity };

/** Runs candidates through the quick tests of every case, and keeps count of the work. */
export class Screening {
  readonly screens: Screen[];
  /** In runs. */
  spent = 0;
  private readonly instance: ProgramInstance;
  private readonly results = new Map<Screen, Map<string, Screened>>();
  private readonly losses = new Map<string, string[]>();
  private readonly stepsPerPoint = new Map<Screen, number>();
  private readonly numbers = new Map<Edit, number>();

  constructor(
    program: Program,
    exercise: Exercise,
    key: Key,
    private readonly sandbox: Sandbox,
    seed: string,
  ) {
    const { manifest } = exercise;
    const kind = kindOf(manifest);
    this.instance = { answer: program, functions: key.functions.hidden ?? key.functions.public };
    this.screens = exercise.cases
      .filter(({ id }) => id in key.cases)
      .flatMap((entry) => {
        const runner = new CaseRunner(sandbox, this.instance, seed, manifest, entry, kind.calling);
        const ofCase = key.cases[entry.id];
        const tests = kind.quickTests(runner, ofCase, lawsOf(key, entry));
        const formulas = (manifest.formulas ?? []).map((formula): Screen => {
          const expected = ofCase.formulas[formula.name];
          const test: QuickTest<CallTask> = {
            task: runner.callTask(formula.name, formula),
            points: Math.max(FORMULA_POINTS, expected.numbers.length),
            checksOf: (seen) => [measureFormula(formula, seen, expected)],
          };
          return { test, entry, round: 0, formula: formula.name };
        });
        return [...tests.map((test, round): Screen => ({ test, entry, round })), ...formulas];
      });
  }

  /** The tests to use. A slow answer gets the rough ones, if there are any, in place of the largest. */
  async usefulScreens(): Promise<Screen[]> {
    const isSlow = await this.isSlow();
    const largest = Math.max(...this.screens.map(({ round }) => round));
    return this.screens.filter(({ test, round }) => (isSlow ? round < largest : !test.isRough));
  }

  /** Adds a whole grading to the work done. */
  async countGrading(): Promise<void> {
    this.spent += (await this.isSlow()) ? GRADING_RUNS.slow : GRADING_RUNS.usual;
  }

  private async isSlow(): Promise<boolean> {
    const rough = this.screens.find(({ test }) => test.isRough);
    return (
      !!rough && (await this.allowance(rough)) > STEPS.point + STEPS.factor * SLOW_STEPS_PER_POINT
    );
  }

  /** What each candidate does in this test. Each is run once, however often it is asked about. */
  async run(screen: Screen, candidates: Candidate[]): Promise<Screened[]> {
    const known = this.results.get(screen) ?? new Map<string, Screened>();
    this.results.set(screen, known);
    const fresh = candidates.filter((candidate) => !known.has(this.nameOf(candidate)));
    if (fresh.length > 0) {
      const limit = STEPS.setup + screen.test.points * (await this.allowance(screen));
      const screened = await this.runAll(screen, fresh, limit);
      fresh.forEach((candidate, at) => known.set(this.nameOf(candidate), screened[at]));
    }
    return candidates.map((candidate) => known.get(this.nameOf(candidate))!);
  }

  /** The steps that a candidate may take for each point of this test. */
  private async allowance({ entry, formula }: Screen): Promise<number> {
    const first = this.screens.find((one) => one.entry === entry && one.formula === formula)!;
    if (!this.stepsPerPoint.has(first)) {
      const { points } = first.test;
      const limit = STEPS.setup + Math.min(points, FORMULA_POINTS) * MOST_STEPS_PER_POINT;
      const [{ lost, steps }] = await this.runAll(first, [[]], limit);
      // An answer that stops says nothing of what a right one needs.
      const own = lost.includes(STOPS) ? STEPS.point / STEPS.factor : steps / points;
      this.stepsPerPoint.set(first, STEPS.point + Math.ceil(STEPS.factor * own));
    }
    return this.stepsPerPoint.get(first)!;
  }

  private nameOf(candidate: Candidate): string {
    for (const edit of candidate)
      if (!this.numbers.has(edit)) this.numbers.set(edit, this.numbers.size);
    return candidate.map((edit) => this.numbers.get(edit)).join();
  }

  private async runAll(
    screen: Screen,
    candidates: Candidate[],
    limit: number,
  ): Promise<Screened[]> {
    const { test } = screen;
    const variants = candidates.map((edits) =>
      edits.map(({ module, compiled }) => ({ module, splices: compiled })),
    );
    const outputs = await this.sandbox.runVariants(this.instance, test.task, variants, limit);
    if (typeof outputs === 'string') {
      this.spent += CRASH_RUNS[outputs];
      return this.halved(screen, candidates, limit);
    }
    return outputs.map(({ output, digest, steps }) => {
      const cold = Math.min(steps, RUN.coldSteps);
      this.spent += 1 + cold * RUN.perColdStep + steps * RUN.perStep;
      if (output === undefined) return { lost: [STOPS], steps };
      const name = `${this.screens.indexOf(screen)} ${digest}`;
      if (!this.losses.has(name)) {
        this.spent += test.points * RUN.perPoint;
        const failed = test
          .checksOf(output)
          .filter(({ violated, pValue = 1 }) => violated || !(pValue >= LEVELS.quick));
        this.losses.set(name, failed.map(lossOf));
      }
      return { lost: this.losses.get(name)!, digest, steps };
    });
  }

  /** Finds by halving the candidate that ended the sandbox, while the budget lasts. */
  private async halved(
    screen: Screen,
    candidates: Candidate[],
    limit: number,
  ): Promise<Screened[]> {
    if (candidates.length === 1 || this.spent > BUDGET)
      return candidates.map(() => ({ lost: [STOPS], steps: 0 }));
    const middle = candidates.length >> 1;
    const first = await this.runAll(screen, candidates.slice(0, middle), limit);
    return [...first, ...(await this.runAll(screen, candidates.slice(middle), limit))];
  }
}

/** The most runs that one answer's search may take. */
export const BUDGET = 30_000;
