import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { digestOf } from '../../../core/common/digest';
import { UsageError } from '../../../core/common/errors';
import { sayError } from '../../../core/common/explain';
import type { LiveState } from '../../../core/report/review/review-data';
import { createReporter } from '../../output/create-reporter';
import type { OutputFolder } from '../../output/output-folder';
import { BackgroundPublisher } from './background-publisher';
import { LastRun } from './last-run';
import { LiveOverrides } from './live-overrides';

// Short enough that a change made elsewhere reaches the sheets within a second.
const WATCH_MILLISECONDS = 250;
// A full disk or a locked sheet may have been dealt with by then.
const RETRY_MILLISECONDS = 3000;

/** A review of one output folder. It follows the last run, and keeps its files up to date. */
export class ReviewSession {
  private overrides: LiveOverrides;
  private readonly publisher: BackgroundPublisher;
  private readonly watcher: NodeJS.Timeout;
  private updating?: Promise<void>;
  private failure?: { of: string; message: string; at: number };
  private looked?: { stamp: string; isCurrent: boolean };
  /** The run that the publisher has prepared for. */
  private prepared?: string;

  /** Throws if the folder has no class, or its overrides cannot be read. */
  constructor(
    readonly output: OutputFolder,
    private readonly marker: string,
    private readonly onFault?: (description: string) => void,
  ) {
    this.overrides = new LiveOverrides(LastRun.of(output), marker);
    this.overrides.state();
    this.publisher = new BackgroundPublisher(output.path);
    this.watcher = setInterval(() => this.follow(), WATCH_MILLISECONDS);
  }

  /** Those of the last run. While `grade` is putting a new one in place, they are the earlier one's. */
  current(): LiveOverrides {
    this.look();
    return this.overrides;
  }

  page(): string {
    const { run, reviewed } = this.current();
    const { say, templateFolder, graded } = run;
    const live = { run: run.id, marker: this.marker, state: this.state() };
    return createReporter({ say, exercises: [], templateFolder }).livePage(
      { ...reviewed.data, live },
      graded.head,
    );
  }

  /** The rows are left out if they are still those of the version `since`. */
  state(since?: string): LiveState {
    const { stamp, isCurrent } = this.look();
    const { run } = this.overrides;
    const version = digestOf(
      run.id,
      this.stampOf([...run.overridesFiles, this.overrides.log.file]),
    );
    const problem = !isCurrent && this.failure?.of === stamp ? this.failure.message : undefined;
    const head = { run: run.id, isCurrent, problem };
    if (version === since) return head;
    try {
      const { rows, notes, missing } = this.overrides.state();
      const notices = notes
        .filter(({ id, review }) => review || id === 'overrides-left-aside')
        .map(({ message }) => message);
      const file = relative('.', this.overrides.target);
      return { ...head, overrides: { version, file, rows, missing, notices } };
    } catch (error) {
      return { ...head, isCurrent: false, problem: this.explain(error) };
    }
  }

  explain(error: unknown): string {
    const { say } = this.overrides.run;
    if (error instanceof UsageError) return sayError(error, say);
    this.onFault?.(String((error as Error).stack));
    return say('review.fault');
  }

  /** Starts an update of the pages and sheets, if they need one and none is under way. */
  follow(): void {
    const { stamp, isCurrent } = this.look();
    const { id } = this.overrides.run;
    const hasJustFailed =
      this.failure?.of === stamp && Date.now() < this.failure.at + RETRY_MILLISECONDS;
    if (this.updating || hasJustFailed || (isCurrent && this.prepared === id)) return;
    this.prepared = id;
    this.updating = this.publisher
      .update()
      .then(
        () => void (this.failure = undefined),
        (error) =>
          void (this.failure = { of: stamp, message: this.explain(error), at: Date.now() }),
      )
      .finally(() => (this.updating = undefined));
  }

  /** Brings the files up to date, and gives what kept them from it, if anything did. */
  async close(): Promise<string | undefined> {
    clearInterval(this.watcher);
    await this.updating;
    if (!this.look().isCurrent) this.follow();
    await this.updating;
    this.publisher.close();
    return this.look().isCurrent ? undefined : this.failure?.message;
  }

  /** Reads the folder again only if one of its files has changed. */
  private look(): { stamp: string; isCurrent: boolean } {
    const stamp = this.stampOf([this.output.stateFile, ...this.overrides.run.overridesFiles]);
    if (this.looked?.stamp === stamp) return this.looked;
    try {
      const run = LastRun.of(this.output, this.overrides.run);
      if (run !== this.overrides.run) this.overrides = new LiveOverrides(run, this.marker);
      const isCurrent = this.output.lastGraded()?.state.overridesDigest === run.overridesDigest();
      return (this.looked = { stamp, isCurrent });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return (this.looked = { stamp, isCurrent: false });
    }
  }

  private stampOf(files: string[]): string {
    const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
    return stats.map((stat) => [stat?.ino, stat?.size, stat?.mtimeMs, stat?.ctimeMs]).join();
  }
}
