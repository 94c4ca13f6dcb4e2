import { digestOf } from '../common/digest';
import type { Source } from '../compiler/program';
import { choosesAmongCode, disablesCode, livenessOf } from './dead-code';
import { type Edit, editedFiles, placeOf } from './edit';
import { Prover } from './proof';
import { BUDGET } from './quick-runner';
import { readingOf } from './reading';
import type { Searchable } from './search';
import type { Candidate, Queued, Sieve } from './sieve';

// Two edits whose costs differ by no more than this are equally good places.
const EQUAL = 0.35;
// Added to the cost of a repair that switches code off, and of one that leaves an inversion
// decreasing, which is right but is not what a statement derives.
const DISABLES = 1.5;
const DECREASES = 0.7;
// The runs that may be spent on rivals of the first candidate that survives.
const RIVALS_BUDGET = 1500;
// It is this many times more if running that candidate has cast doubt on it.
const DOUBTED = 3;
// The uniforms at which an inversion is seen to increase.
const RISING = [0.05, 0.2, 0.35, 0.45, 0.55, 0.65, 0.8, 0.95];
const RISING_STEPS = 100_000;

/** Chooses, among the candidates that pass the quick tests, the repair that a teacher would make. */
export class Chooser {
  private readonly prover: Prover;
  private readonly proven = new Map<string, boolean>();

  constructor(private readonly answer: Searchable) {
    this.prover = new Prover(answer, answer.runner);
  }

  /** The most natural repair, then a single edit of another line that is as good, if there is one. */
  async choose(sieve: Sieve, budget: number): Promise<Candidate[]> {
    for (let first = await sieve.next(budget); first; first = await sieve.next(budget)) {
      const rivals = await this.withRivals(first, sieve);
      for (const [at, best] of rivals.entries()) {
        if (at > 0 && this.answer.runner.spent >= BUDGET) break;
        const needed = await this.provenPartOf(best.candidate, sieve);
        if (!needed) continue;
        const other = rivals.slice(at + 1).find((one) => this.isAlternative(one, best));
        return other && (await this.proves(other.candidate)) ? [needed, other.candidate] : [needed];
      }
    }
    return [];
  }

  /** The survivors that may be as natural as this one, the most natural first. */
  private async withRivals(first: Queued, sieve: Sieve): Promise<Queued[]> {
    const found: Queued[] = [];
    const start = this.answer.runner.spent;
    const budget = (): number =>
      start + RIVALS_BUDGET * (found[0].cost > first.cost + DECREASES ? DOUBTED : 1);
    const isWanted = (one: Queued): boolean =>
      (one.cost < found[0].cost && (one.candidate.length === 1 || sharesEdit(one, found[0]))) ||
      (this.isAlternative(one, found[0]) &&
        !found.some((other) => other.cost <= one.cost && this.isAlternative(other, found[0])));
    for (let next: Queued | undefined = first; next; next = await sieve.next(budget(), isWanted)) {
      const cost = next.cost + (await this.doubtOf(next.candidate));
      if (cost < Infinity) found.push({ ...next, cost });
      if (found.length === 0) break;
      found.sort((left, right) => left.cost - right.cost);
    }
    return found;
  }

  private isAlternative({ candidate, cost }: Queued, best: Queued): boolean {
    const [one, other] = [candidate[0], best.candidate[0]];
    if (candidate.length > 1 || cost > best.cost + EQUAL || one.habit || other.habit) return false;
    return one.module !== other.module || this.lineOf(one) !== this.lineOf(other);
  }

  private lineOf(edit: Edit): number {
    return placeOf(edit, this.answer.outline.program, this.answer.source.files).line;
  }

  /** What running a candidate adds to its cost. Infinite if it is no repair at all. */
  private async doubtOf(candidate: Candidate): Promise<number> {
    const { exercise, services, runner } = this.answer;
    const reading = readingOf(exercise, this.sourceOf(candidate));
    const outline = await services.compile({ kind: 'outline', ...reading });
    if (!outline) return Infinity;
    const before = await this.answer.liveness();
    const after = await livenessOf(outline, runner);
    if (choosesAmongCode(before, after)) return Infinity;
    return (
      (disablesCode(before, after) ? DISABLES : 0) +
      ((await this.decreases(candidate)) ? DECREASES : 0)
    );
  }

  /** Whether the draws come from one uniform each, and somewhere fall as it grows. */
  private async decreases(candidate: Candidate): Promise<boolean> {
    const { runner } = this.answer;
    for (const { task } of runner.tests
      .filter(({ round }) => round === 0)
      .map(({ test }) => test)) {
      if (task.loop !== 'draws' || task.vector || task.candidates) return false;
      const rising = { ...task, count: RISING.length, firstUniforms: RISING };
      const [{ output }] = await runner.runTask(rising, [candidate], RISING_STEPS);
      if (!output || output.uniforms.most > 1) return false;
      // A law with two values is drawn either way round.
      const { values } = output;
      if (new Set(values).size > 2) return values.some((value, at) => value < values[at - 1]);
    }
    return false;
  }

  /** A proven candidate, without an edit that it does not need. */
  private async provenPartOf(candidate: Candidate, sieve: Sieve): Promise<Candidate | undefined> {
    for (const edit of candidate.length > 1 ? candidate : []) {
      const isEnough = (await sieve.passes([edit])) && (await this.doubtOf([edit])) < Infinity;
      if (isEnough && (await this.proves([edit]))) return [edit];
    }
    return (await this.proves(candidate)) ? candidate : undefined;
  }

  private async proves(candidate: Candidate): Promise<boolean> {
    const source = this.sourceOf(candidate);
    const name = digestOf(source.files);
    if (!this.proven.has(name)) this.proven.set(name, await this.prover.proves(source));
    return this.proven.get(name)!;
  }

  private sourceOf(candidate: Candidate): Source {
    const { source, outline } = this.answer;
    return { ...source, files: editedFiles(source.files, outline.program, candidate) };
  }
}

/** A pair is improved one edit at a time. */
const sharesEdit = (one: Queued, other: Queued): boolean =>
  one.candidate.some((edit) => other.candidate.includes(edit));
