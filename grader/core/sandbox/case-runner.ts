import type { Case, Manifest, Params } from '../common/exercise';
import type { RunFailure } from '../common/run-failure';
import type { ProgramInstance, Runner } from './sandbox';
import { streamOf } from './stream';
import type {
  CallTask,
  DrawBatch,
  DrawTask,
  EstimateTask,
  Shape,
  Stream,
  Task,
  TaskOutputs,
  Values,
} from './task';

/** How the answers of one kind are called. */
export interface Calling {
  /** Draws or replicates in one batch, unless the exercise says otherwise. */
  batchSize: number;
  /** The least that the schema allows, if it is not 1,000. */
  leastBatchSize?: number;
  /** Whether calls to the answer's `propose` are counted. */
  countsProposals: boolean;
}

// The candidates need less precision than the draws, which depend on them anyway.
const CANDIDATE_SHARE = 0.25;

/** Carries a run failure of the code under test up to where the exercise is given up. */
export class Stopped extends Error {
  constructor(readonly failure: RunFailure) {
    super(failure.kind);
  }
}

/** One program on one case: runs it on named streams, and throws `Stopped` if it misbehaves. */
export class CaseRunner {
  /** Draws or replicates in one batch. It is even, since strata hold two draws each. */
  readonly batchSize: number;

  constructor(
    private readonly runner: Runner,
    private readonly instance: ProgramInstance,
    private readonly seed: string,
    readonly manifest: Manifest,
    readonly entry: Case,
    private readonly calling: Calling,
  ) {
    this.batchSize = 2 * Math.ceil((manifest.draws ?? calling.batchSize) / 2);
  }

  /** The same, in a context that no earlier run has touched. */
  afresh(): CaseRunner {
    const instance = { ...this.instance };
    return new CaseRunner(
      this.runner,
      instance,
      this.seed,
      this.manifest,
      this.entry,
      this.calling,
    );
  }

  stream(name: string): Stream {
    return streamOf(this.seed, this.manifest.id, this.entry.id, name);
  }

  draw(name: string, shape: Shape, options: Partial<DrawTask> = {}): Promise<DrawBatch> {
    return this.run(this.drawTask(name, shape, options));
  }

  drawTask(name: string, shape: Shape, options: Partial<DrawTask> = {}): DrawTask {
    const { vector, dimension } = shape;
    const count = options.count ?? this.batchSize;
    const { countsProposals } = this.calling;
    const candidates = countsProposals ? Math.ceil(CANDIDATE_SHARE * count) : undefined;
    return { ...this.given(name), vector, dimension, count, candidates, ...options, loop: 'draws' };
  }

  estimate(
    name: string,
    count: number,
    n: number,
    earlier?: Params[],
  ): Promise<TaskOutputs['estimates']> {
    return this.run({ ...this.estimateTask(name, count, n), earlier });
  }

  estimateTask(name: string, count: number, n: number): EstimateTask {
    const isBare = this.manifest.interval === false;
    return { loop: 'estimates', ...this.given(name), count, n, isBare };
  }

  call(name: string, options: Pick<CallTask, 'arguments' | 'stream'>): Promise<Values> {
    return this.run(this.callTask(name, options));
  }

  callTask(name: string, options: Pick<CallTask, 'arguments' | 'stream'>): CallTask {
    const { params } = this.entry;
    return { loop: 'call', params, name, arguments: options.arguments, stream: options.stream };
  }

  given(name: string): Pick<DrawTask, 'params' | 'stream'> {
    return { params: this.entry.params, stream: this.stream(name) };
  }

  async run<T extends Task>(task: T): Promise<TaskOutputs[T['loop']]> {
    const attempt = await this.runner.run(this.instance, task);
    if (attempt.failure) throw new Stopped(attempt.failure);
    return attempt.value;
  }
}

/** Gives the run failure instead of throwing it. Any other error is a fault of ours, and goes on up. */
export async function runFailureOf(work: () => Promise<unknown>): Promise<RunFailure | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof Stopped) return error.failure;
    throw error;
  }
}
