import { groupBy } from '../common/group-by';
import { sum } from '../statistics/sample';
import { areCompatible } from './edit';
import type { Behaved, CaseTest, QuickRunner } from './quick-runner';
import { affects, type Candidate, isFaulty, type Queued } from './sieve';
import type { Fault } from './symptoms';

// Two slips. There are millions of pairs of edits, so each edit is first run alone, to see whether
// it brings the answer nearer to the law. Pairs of edits that are likely or helpful come first.

// An edit that is less likely than this is not one of two.
const COSTLIEST = 3.7;
// What is taken off the cost of an edit that removes the whole distance, and the most that is added
// to that of one which adds to it.
const GAIN = { most: 4.5, least: -0.6 };
// Added for an edit that changes nothing alone, for one that stops the code, and for one that does
// just what a likelier edit does.
const IDLE = 1.2;
const STOPPING = 1.8;
const DUPLICATE = 0.8;
// The distance is measured on this many cases at most, by tests of at most this many points, and
// on fewer cases once they take this many steps and points together.
const GAUGES = { cases: 3, points: 3000, work: 8000 };
// The n-th best edit is paired with those up to the place `REACH / n`.
const REACH = 12_000;
const BATCH = 60;

/** Pairs of these edits, with the priority of each. Measuring ends when `budget` is spent. */
export async function pairsOf(
  singles: Queued[],
  runner: QuickRunner,
  faults: Fault[],
  budget: number,
): Promise<Queued[]> {
  const likely = singles
    .filter(({ cost }) => cost <= COSTLIEST)
    .map((one) => ({ ...one }))
    .sort((left, right) => left.cost - right.cost);
  const gauges = await gaugesFor(runner, faults);
  const [own] = await effectsOf([[]], gauges, runner);
  const seen = new Set<string>();
  for (let from = 0; from < likely.length && runner.spent < budget; from += BATCH) {
    const batch = likely.slice(from, from + BATCH);
    const effects = await effectsOf(
      batch.map(({ candidate }) => candidate),
      gauges,
      runner,
    );
    batch.forEach((one, at) => {
      const effect = effects[at];
      const name = effect.map(({ digest }) => digest).join();
      one.priority = one.cost + adjustmentFor(effect, own, seen.has(name));
      seen.add(name);
    });
  }
  likely.sort((left, right) => left.priority - right.priority);
  return likely.flatMap((one, at) =>
    likely
      .slice(at + 1, REACH / (at + 1))
      .filter((other) => areCompatible(one.candidate[0], other.candidate[0]))
      .map((other) => ({
        candidate: [...one.candidate, ...other.candidate],
        cost: one.cost + other.cost,
        priority: one.priority + other.priority,
      })),
  );
}

function adjustmentFor(effect: Behaved[], own: Behaved[], isDuplicate: boolean): number {
  if (effect.every(({ digest }, at) => digest === own[at].digest)) return IDLE;
  if (effect.some(({ isVoid }, at) => isVoid && !own[at].isVoid)) return STOPPING;
  const gains = effect.map(({ distance }, at) => 1 - distance / (own[at].distance || 1));
  // An edit may mend one case or formula, and leave the others to the second.
  const gain = (sum(gains) / gains.length + Math.max(...gains)) / 2;
  return -Math.max(GAIN.least, GAIN.most * gain) + (isDuplicate ? DUPLICATE : 0);
}

async function effectsOf(
  candidates: Candidate[],
  gauges: CaseTest[],
  runner: QuickRunner,
): Promise<Behaved[][]> {
  const byGauge: Behaved[][] = [];
  for (const gauge of gauges) {
    const copies = candidates.map((edits) => edits.filter((edit) => affects(edit, gauge)));
    byGauge.push(await runner.run(gauge, copies));
  }
  return candidates.map((_, at) => byGauge.map((behaved) => behaved[at]));
}

/** The cheapest tests that show the faults: of the draws, and of each formula. */
async function gaugesFor(runner: QuickRunner, faults: Fault[]): Promise<CaseTest[]> {
  const showing: { gauge: CaseTest; work: number }[] = [];
  for (const [first, second] of await runner.series()) {
    if (!isFaulty(first, { faults })) continue;
    const gauge = second && second.test.points <= GAUGES.points ? second : first;
    const { lost, steps } = await runner.runOne(gauge);
    // A test that does not see the fault is the last resort.
    showing.push({ gauge, work: (steps + gauge.test.points) * (lost.length > 0 ? 1 : 1000) });
  }
  showing.sort((left, right) => left.work - right.work);
  return [...groupBy(showing, ({ gauge }) => gauge.formula).values()].flatMap((group) =>
    group
      .filter(({ work }) => work <= GAUGES.cases * group[0].work)
      .slice(0, Math.min(GAUGES.cases, Math.ceil(GAUGES.work / group[0].work)))
      .map(({ gauge }) => gauge),
  );
}
