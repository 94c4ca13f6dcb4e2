import type { Program } from '../compiler/program';
import { kindOf } from '../kinds/list';
import { statusOf } from '../verdict/score';
import { Chooser } from './chooser';
import { isMostlyDead, type Liveness } from './dead-code';
import { areCompatible, type Edit } from './edit';
import { mayHaveTwoSlips, plausibleEdits } from './guesses';
import { STOPS } from './judge';
import { pairsOf } from './pairs';
import type { FailingAnswer } from './proof';
import { BUDGET, type QuickRunner } from './quick-runner';
import { readingOf } from './reading';
import { affects, type Candidate, type Goal, type Queued, Sieve } from './sieve';
import type { Fault } from './symptoms';
import type { Outline } from './syntax/outline';

/** One or two edits, with which the answer passes the tests that it failed. */
export interface Repair {
  edits: Candidate;
  /** An edit of another line that does as well, and is about as likely. */
  alternative?: Edit;
  program: Program;
}

/** An answer that is ready to be edited. */
export interface Searchable extends FailingAnswer {
  outline: Outline;
  runner: QuickRunner;
  liveness(): Promise<Liveness>;
}

// The shares of the budget by which single edits must be done, then two that mend a criterion each,
// and then the measuring of each edit's effect.
const SHARES = { singles: 0.4, inTurn: 0.55, measuring: 0.65 };
// An answer that behaves like one known mistake seldom has two slips, and gets this much of the rest.
const SHARE_WHEN_KNOWN = 0.3;
// An answer that is too costly for the edits up to this cost to be tried in their share gets no pairs.
const USUAL_SLIPS = 1.9;
// The runs that are left for the search, however costly the answer is.
const LEAST_BUDGET = 4000;
// To reach a time limit has taken at least this many.
const TIMEOUT_RUNS = 12_000;
// Added to the cost of an edit outside the code that serves the one failing criterion.
const ELSEWHERE = 3;
// Added to that of an edit which brings in a parameter that the diagnosis points at.
const SUSPECTED = -1;

/**
 * Looks for the smallest, likeliest repair: one edit, or else two. With `habitsOnly`, it tries only
 * the edits that mend a fault of language.
 */
export async function searchForRepair(
  answer: Searchable,
  habitsOnly: boolean,
): Promise<Repair | undefined> {
  const { exercise, source, services, outline } = answer;
  const listed = (await services.compile({ kind: 'edits', ...readingOf(exercise, source) })) ?? [];
  const edits = plausibleEdits(listed, outline.substance, answer).filter(
    ({ habit }) => habit || !habitsOnly,
  );
  if (edits.length === 0) return undefined;
  // What the grading of a costly answer has taken is not spent again.
  const { runner } = answer;
  const { stopped } = answer.symptoms;
  const taken = stopped && statusOf(stopped.failure) === 'timeout' ? TIMEOUT_RUNS : 0;
  const graded = await runner.gradingRuns();
  if (runner.spent === Infinity) return undefined;
  runner.spent = Math.min(runner.spent + taken + graded, BUDGET - LEAST_BUDGET);
  const [best, second] = await new Search(answer, edits, await faultsOf(answer)).repairs();
  return best && { edits: best, alternative: second?.[0], program: outline.program };
}

async function faultsOf({ symptoms, runner }: Searchable): Promise<Fault[]> {
  const { stopped, formulaStopped, finishedCases } = symptoms;
  const faults = [...symptoms.faults];
  if (stopped) {
    const caseId = [...new Set(runner.tests.map(({ entry }) => entry.id))][finishedCases];
    // What failed before the stop is seldom a second fault.
    return [
      { loss: STOPS, caseId },
      ...faults.map((fault) => (fault.formula ? fault : { ...fault, loss: STOPS })),
    ];
  }
  for (const test of formulaStopped ? runner.tests.filter(({ formula }) => formula) : []) {
    const { entry, formula } = test;
    if ((await runner.runOne(test)).lost.length > 0)
      faults.push({ loss: `formula ${formula}`, caseId: entry.id, formula });
  }
  return faults;
}

class Search {
  private readonly chooser: Chooser;

  constructor(
    private readonly answer: Searchable,
    private readonly edits: Edit[],
    private readonly faults: Fault[],
  ) {
    this.chooser = new Chooser(answer);
  }

  /** The repair, then any that is as good. */
  async repairs(): Promise<Candidate[]> {
    const { runner, outline, symptoms } = this.answer;
    const start = runner.spent;
    const upTo = (share: number): number => start + share * (BUDGET - start);
    const goal = { base: [], faults: this.faults, tolerated: [] };
    const singles = await this.sieveFor(goal);
    const single = await this.chooser.choose(singles, upTo(SHARES.singles));
    if (single.length > 0) return single;
    if (singles.priority < USUAL_SLIPS) return this.chooser.choose(singles, BUDGET);
    if (
      mayHaveTwoSlips(outline.substance, symptoms) &&
      !isMostlyDead(await this.answer.liveness())
    ) {
      const inTurn = await this.inTurn(upTo(SHARES.inTurn));
      if (inTurn.length > 0) return inTurn;
      const left = BUDGET - runner.spent;
      const budget = runner.spent + left * (symptoms.isKnownMistake ? SHARE_WHEN_KNOWN : 1);
      const pair = await this.together(goal, Math.min(upTo(SHARES.measuring), budget), budget);
      if (pair.length > 0) return pair;
    }
    return this.chooser.choose(singles, BUDGET);
  }

  /** Where two criteria are lost, mends one and then the other. */
  private async inTurn(budget: number): Promise<Candidate[]> {
    // A formula is quick to test exactly, so it is mended first.
    const ordered = this.faults.toSorted((a, b) => Number(!a.formula) - Number(!b.formula));
    const [first, ...rest] = [...new Set(ordered.map(({ loss }) => loss))];
    if (rest.length === 0) return [];
    const faults = this.faults.filter(({ loss }) => loss === first);
    const mendingFirst = await this.sieveFor({ base: [], faults, tolerated: rest });
    const base = await mendingFirst.next((this.answer.runner.spent + budget) / 2);
    if (!base) return [];
    const left = this.faults.filter(({ loss }) => loss !== first);
    const mendingRest = await this.sieveFor({ base: base.candidate, faults: left, tolerated: [] });
    return this.chooser.choose(mendingRest, budget);
  }

  private async together(goal: Goal, measuring: number, budget: number): Promise<Candidate[]> {
    const { runner, outline } = this.answer;
    const singles = this.edits
      .filter((edit) => this.faults.some((fault) => this.bearsOn(edit, fault)))
      .map((edit) => queued([edit], edit.cost + this.suspicionOf(edit)));
    const pairs = (await pairsOf(singles, runner, this.faults, measuring)).filter(
      ({ candidate: [one, other] }) => one.writes + other.writes <= outline.substance.operations,
    );
    return this.chooser.choose(await Sieve.of(runner, goal, pairs), budget);
  }

  private sieveFor(goal: Goal): Promise<Sieve> {
    const { base, faults } = goal;
    const queue = this.edits
      .filter((edit) => faults.every((fault) => this.bearsOn(edit, fault)))
      .filter((edit) => base.every((other) => areCompatible(edit, other)))
      .map((edit) => queued([...base, edit], this.costOf(edit, faults)))
      .filter(({ cost }) => cost < Infinity);
    return Sieve.of(this.answer.runner, goal, queue);
  }

  /** Code that serves one criterion can mend no other, and is the first suspect if that one alone fails. */
  private costOf(edit: Edit, faults: Fault[]): number {
    const cost = edit.cost + this.suspicionOf(edit);
    const losses = new Set(faults.map(({ loss }) => loss));
    if (edit.habit) return cost;
    if (edit.serves)
      return losses.has(STOPS) || (losses.size === 1 && losses.has(edit.serves)) ? cost : Infinity;
    const served = Object.keys(kindOf(this.answer.exercise.manifest).ownFields ?? {});
    return [...losses].every((loss) => served.includes(loss)) ? cost + ELSEWHERE : cost;
  }

  private suspicionOf({ source: [{ text }] }: Edit): number {
    const { suspects } = this.answer.symptoms;
    if (suspects.length === 0) return 0;
    return text.split(/[^\w$]+/).some((word) => suspects.includes(word)) ? SUSPECTED : 0;
  }

  private bearsOn(edit: Edit, { formula }: Fault): boolean {
    const exports = formula ? [formula] : kindOf(this.answer.exercise.manifest).exports;
    return affects(edit, { exports });
  }
}

const queued = (candidate: Candidate, cost: number): Queued => ({
  candidate,
  cost,
  priority: cost,
});
