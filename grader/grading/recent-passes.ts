import type { Graded } from './grade-answer';

// At some 50 kB each, this covers the usual answers to a dozen exercises in a few megabytes.
const MOST_KEPT = 200;

/**
 * The latest passing results, by the digest of their compiled code, so that answers which differ only
 * in comments, spacing and types share one run. A failing result names lines, and is never shared.
 */
export class RecentPasses {
  private readonly kept = new Map<string, string>();
  private readonly underWay = new Map<string, Promise<unknown>>();

  async share(digest: string, grade: () => Promise<Graded>): Promise<Graded> {
    const earlier = this.underWay.get(digest);
    if (earlier) return earlier.then(() => this.keptOr(digest, grade));
    const graded = this.keptOr(digest, grade);
    const forget = (): boolean => this.underWay.delete(digest);
    this.underWay.set(digest, graded.then(forget, forget));
    return graded;
  }

  private async keptOr(digest: string, grade: () => Promise<Graded>): Promise<Graded> {
    const known = this.kept.get(digest);
    const graded = known === undefined ? await grade() : (JSON.parse(known) as Graded);
    if (graded.result.status !== 'pass') return graded;
    // A map keeps its keys in the order that they were set, so the first is the least recently used.
    this.kept.delete(digest);
    this.kept.set(digest, known ?? JSON.stringify(graded));
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value!);
    return graded;
  }
}
