import type { Edit } from './edit';
import { STOPS } from './judge';
import type { Behaved, CaseTest, QuickRunner } from './quick-runner';
import type { Fault } from './symptoms';

/** The edits that are tried together. None stands for the answer as it is. */
export type Candidate = readonly Edit[];

export interface Queued {
  candidate: Candidate;
  /** How unlikely its slips are. */
  cost: number;
  /** Its place in the queue, which is its cost unless something is known of its effect. */
  priority: number;
  isPostponed?: boolean;
}

/** What the candidates of one pass must mend, and what they may leave wrong. */
export interface Goal {
  /** What all of them start from. */
  base: Candidate;
  faults: Fault[];
  tolerated: string[];
}

// Enough candidates to a request that sending it costs little, and few enough to stop early.
const BATCH = 60;
// A candidate that gives the same numbers as a wrong one, over this many points, is likely wrong
// in the same way. It may yet mend a rare event, so it is only put off.
const LOOK_ALIKE = { points: 200, priority: 1.6 };

/** Passes a queue of candidates through quick tests of growing size. Nearly all fail the first. */
export class Sieve {
  private readonly wrong = new Set<string | undefined>();
  /** The place of the first test that is large enough to tell look-alikes, or −1. */
  private readonly telling: number;

  private constructor(
    private readonly runner: QuickRunner,
    private readonly goal: Goal,
    private readonly tests: CaseTest[],
    private queue: Queued[],
  ) {
    const isOfDraws = goal.faults.some(({ formula }) => !formula);
    this.telling = tests.findIndex(
      ({ formula, test }) => isOfDraws && !formula && test.points >= LOOK_ALIKE.points,
    );
  }

  static async of(runner: QuickRunner, goal: Goal, queue: Queued[]): Promise<Sieve> {
    const sorted = queue.toSorted((left, right) => left.priority - right.priority);
    const sieve = new Sieve(runner, goal, await testsFor(runner, goal), sorted);
    sieve.wrong.add(await sieve.outputOf(goal.base));
    return sieve;
  }

  /** The next wanted candidate that passes every test, until the search has spent `budget`. */
  async next(
    budget: number,
    isWanted: (queued: Queued) => boolean = () => true,
  ): Promise<Queued | undefined> {
    while (this.runner.spent < budget && this.tests.length > 0) {
      const batch: Queued[] = [];
      for (let at = 0; at < this.queue.length && batch.length < BATCH; at++)
        if (isWanted(this.queue[at])) batch.push(this.queue[at]);
      if (batch.length === 0) return undefined;
      for (const queued of await this.afterFirstTests(batch, budget)) {
        if (this.runner.spent >= budget) return undefined;
        this.drop([queued]);
        if (await this.survives(queued)) return queued;
      }
    }
    return undefined;
  }

  /** That of the next candidate in the queue. */
  get priority(): number {
    return this.queue[0]?.priority ?? Infinity;
  }

  /** Whether a candidate passes every test. */
  async passes(candidate: Candidate): Promise<boolean> {
    return !(await this.firstRefuting(candidate, this.tests));
  }

  private async afterFirstTests(batch: Queued[], budget: number): Promise<Queued[]> {
    const { tests, telling } = this;
    let left = batch;
    for (const test of tests.slice(0, !tests[0].formula && telling > 0 ? 2 : 1)) {
      if (this.runner.spent >= budget) break;
      const behaved = await this.runner.run(
        test,
        left.map(({ candidate }) => candidate),
      );
      const failed = left.filter((_, at) => !this.isTolerable(behaved[at], test));
      this.drop(failed);
      left = left.filter((one) => !failed.includes(one));
    }
    return left;
  }

  private drop(dropped: Queued[]): void {
    for (const one of dropped) this.queue.splice(this.queue.indexOf(one), 1);
  }

  private async survives(queued: Queued): Promise<boolean> {
    const { tests, telling, wrong } = this;
    const { candidate, isPostponed } = queued;
    if (await this.firstRefuting(candidate, tests.slice(0, telling + 1))) return false;
    const digest = await this.outputOf(candidate);
    if (digest !== undefined && wrong.has(digest) && !isPostponed) {
      const priority = queued.priority + LOOK_ALIKE.priority;
      const at = this.queue.findIndex((other) => other.priority > priority);
      this.queue.splice(at < 0 ? Infinity : at, 0, { ...queued, priority, isPostponed: true });
      return false;
    }
    const refuting = await this.firstRefuting(candidate, tests);
    // Two edits may well agree on one case, as `2 * x` and `x / p` do where p is ½.
    if (refuting?.entry === tests[0].entry) wrong.add(digest);
    return !refuting && (await this.changesNumbers(candidate));
  }

  /** An edit that changes no draw is never a repair. */
  private async changesNumbers(candidate: Candidate): Promise<boolean> {
    for (const test of this.tests) {
      const [before, after] = await this.runner.run(test, [this.goal.base, candidate]);
      if (before.digest !== after.digest) return true;
    }
    return false;
  }

  private async outputOf(candidate: Candidate): Promise<string | undefined> {
    if (this.telling < 0) return undefined;
    return (await this.runner.runOne(this.tests[this.telling], candidate)).digest;
  }

  private async firstRefuting(
    candidate: Candidate,
    tests: CaseTest[],
  ): Promise<CaseTest | undefined> {
    for (const test of tests) {
      const isChanged = candidate.some((edit) => affects(edit, test));
      if (!isChanged && !isFaulty(test, this.goal)) continue;
      const behaved = await this.runner.runOne(test, isChanged ? candidate : []);
      if (!this.isTolerable(behaved, test)) return test;
    }
    return undefined;
  }

  private isTolerable({ lost }: Behaved, { formula }: CaseTest): boolean {
    return lost.every((loss) => this.goal.tolerated.includes(loss) && !(formula && loss === STOPS));
  }
}

/** Whether an edit changes code that a test may run. */
export const affects = (edit: Edit, { exports }: Pick<CaseTest, 'exports'>): boolean =>
  exports.some((name) => edit.affects.includes(name));

export const isFaulty = (test: CaseTest, { faults }: Pick<Goal, 'faults'>): boolean =>
  faults.some(({ caseId, formula }) => caseId === test.entry.id && formula === test.formula);

/** The tests in the order that drops candidates soonest: those of the plainest fault come first. */
async function testsFor(runner: QuickRunner, goal: Goal): Promise<CaseTest[]> {
  const series = (await runner.series()).filter(
    ([{ formula }]) => !goal.tolerated.includes(`formula ${formula}`),
  );
  const ranked: { tests: CaseTest[]; rank: number }[] = [];
  for (const tests of series.filter(([first]) => isFaulty(first, goal))) {
    const [{ formula, test }] = tests;
    const { lost, steps } = await runner.runOne(tests[0], goal.base);
    const cost = Math.log1p(steps + (formula ? 0 : test.points));
    // A fault that the smallest test sees is worth several times the steps.
    ranked.push({ tests, rank: cost - (lost.length > 0 ? 2 : 0) - (formula ? 4 : 0) });
  }
  const lead = ranked.sort((left, right) => left.rank - right.rank).at(0)?.tests ?? [];
  const placeOf = (test: CaseTest): number =>
    test.round + (lead.includes(test) ? 0 : test.formula ? 1.1 : isFaulty(test, goal) ? 1.2 : 1.4);
  // The largest tests are for the fault itself. On other cases the proof does as well.
  const largest = Math.max(...series.flat().map(({ round }) => round));
  return series
    .flat()
    .filter((test) => test.round < largest || test.round === 0 || lead.includes(test))
    .sort((left, right) => placeOf(left) - placeOf(right));
}
