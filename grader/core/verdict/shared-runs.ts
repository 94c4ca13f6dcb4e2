// What a run shows takes some 50 kB, so this covers the usual answers to a dozen exercises.
const MOST_CHARACTERS = 10_000_000;

/** What a run showed, as JSON. There is none if it broke, or holds for one answer alone. */
export interface Outcome {
  digest: string;
  json?: string;
}

/** Lets all the students of a class, in whatever thread, share the run of the same compiled code. */
export interface RunSharing {
  /** The outcome, once it is known. Without one, the caller runs the code and must `publishRun`. */
  claimRun(digest: string): Promise<string | undefined>;
  publishRun(outcome: Outcome): Promise<void>;
}

/** Runs once for all callers with this digest. Each gets a copy of its own. */
export async function shareRun<T>(
  sharing: RunSharing,
  digest: string,
  run: () => Promise<T>,
  isShareable: (value: T) => boolean = () => true,
): Promise<T> {
  const known = await sharing.claimRun(digest);
  if (known !== undefined) return JSON.parse(known) as T;
  const outcome: Outcome = { digest };
  try {
    const value = await run();
    if (isShareable(value)) outcome.json = JSON.stringify(value);
    return value;
  } finally {
    await sharing.publishRun(outcome);
  }
}

/** The latest outcomes, and the runs that are under way. */
export class SharedRuns {
  private readonly kept = new Map<string, string>();
  private characters = 0;
  private readonly waiting = new Map<string, ((json?: string) => void)[]>();

  constructor(private readonly mostCharacters: number = MOST_CHARACTERS) {}

  claim(digest: string): Promise<string | undefined> {
    const known = this.kept.get(digest);
    const others = this.waiting.get(digest);
    if (known !== undefined) this.keep(digest, known);
    else if (others) return new Promise((resolve) => others.push(resolve));
    else this.waiting.set(digest, []);
    return Promise.resolve(known);
  }

  publish({ digest, json }: Outcome): void {
    if (json !== undefined) this.keep(digest, json);
    this.waiting.get(digest)?.forEach((resolve) => resolve(json));
    this.waiting.delete(digest);
  }

  /** Ends all waiting, for when a thread has died with runs under way. */
  abandon(): void {
    for (const digest of this.waiting.keys()) this.publish({ digest });
  }

  private keep(digest: string, json: string): void {
    this.drop(digest);
    this.kept.set(digest, json);
    this.characters += json.length;
    // A map keeps its keys in the order that they were set, so the first is the least recently used.
    while (this.characters > this.mostCharacters) this.drop(this.kept.keys().next().value!);
  }

  private drop(digest: string): void {
    this.characters -= this.kept.get(digest)?.length ?? 0;
    this.kept.delete(digest);
  }
}
