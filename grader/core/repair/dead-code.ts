import type { QuickRunner } from './quick-runner';
import type { Operation, Outline } from './syntax/outline';

// Code is dead if spoiling its value changes no result. That is found by running it, so it makes
// no difference whether the code is unused, switched off, overwritten or multiplied by 0.

export interface Liveness {
  live: Operation[];
  dead: Operation[];
  /** False if the answer stops or gives NaN. What its names lead to is then taken to be live. */
  isMeasured: boolean;
}

// A test that is larger than this is not run again for the sake of a rare branch.
const MOST_POINTS = 3000;

export async function livenessOf(
  { program, operations }: Outline,
  runner: QuickRunner,
): Promise<Liveness> {
  const series = await runner.series();
  const tests = [
    ...series.map(([first]) => first),
    ...series.flatMap(([, second]) =>
      second && second.test.points <= MOST_POINTS ? [second] : [],
    ),
  ];
  const live = new Set<Operation>();
  const measured = new Set<string>();
  for (const test of tests) {
    const open = operations.filter(
      (one) => !live.has(one) && test.exports.some((name) => one.reachedBy.includes(name)),
    );
    if (open.length === 0 && test.exports.every((name) => measured.has(name))) continue;
    const [own] = await runner.run(test, [[]], program);
    if (own.isVoid) continue;
    for (const name of test.exports) measured.add(name);
    const spoilt = await runner.run(
      test,
      open.map((one) => [one]),
      program,
    );
    open.forEach((one, at) => spoilt[at].digest !== own.digest && live.add(one));
  }
  const isLive = (one: Operation): boolean =>
    live.has(one) || (one.isNeeded && one.reachedBy.some((name) => !measured.has(name)));
  return {
    live: operations.filter(isLive),
    dead: operations.filter((one) => !isLive(one)),
    isMeasured: runner.tests.every(({ exports }) => exports.every((name) => measured.has(name))),
  };
}

// Honest answers have a little dead code: a guard, a spare normal, a line for debugging. It is
// seldom a third of what is live, and never this much in the functions that they call.
const LEFTOVERS = { least: 2, share: 1 / 3, most: 8 };
// To throw away fewer operations than this is to take out an extra term.
const LEAST_DISCARDED = 4;

const isCalled = ({ reachedBy }: Operation): boolean => reachedBy.length > 0;

/** Whether most of what an answer computes has no effect on its results. */
export function isMostlyDead({ live, dead }: Liveness): boolean {
  return dead.filter(isCalled).length >= Math.max(LEFTOVERS.most, live.length);
}

/** The same with less room, for an answer that no repair vouches for. */
export function isPadded({ live, dead }: Liveness): boolean {
  return dead.filter(isCalled).length >= Math.max(LEAST_DISCARDED, live.length);
}

/** Whether an edit only picks one of several pieces of code that were written side by side. */
export function choosesAmongCode(before: Liveness, after: Liveness): boolean {
  if (isMostlyDead(after)) return true;
  const kept = after.live.length;
  const revived = among(before.dead, among(after.live, before.live, false));
  // A library of helpers is no dead code, until an edit picks from it.
  const left = (revived.every(isCalled) ? after.dead.filter(isCalled) : after.dead).length;
  const isMuch = left >= Math.max(LEFTOVERS.least, LEFTOVERS.share * kept);
  if (revived.length > 0 && left >= LEFTOVERS.most) return true;
  if (revived.length > 1 && isMuch) return true;
  const discarded = before.isMeasured ? before.live.length - kept : left;
  return discarded >= Math.max(LEAST_DISCARDED, kept);
}

/** Whether an edit switches code off and leaves it there, where a teacher would take it out. */
export function disablesCode(before: Liveness, after: Liveness): boolean {
  return before.isMeasured && among(among(after.dead, before.live), before.dead, false).length > 0;
}

/** The operations that are written as one of the others is, or else those that are not. */
function among(
  operations: Operation[],
  others: Operation[],
  isWanted: boolean = true,
): Operation[] {
  const texts = new Set(others.map(({ text }) => text));
  return operations.filter(({ text }) => texts.has(text) === isWanted);
}
