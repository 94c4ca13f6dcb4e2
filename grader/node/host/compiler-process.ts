import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from './files';
import type { Attempt } from '../../core/common/run-failure';
import type { SourceFile } from '../../core/common/source-file';
import { endOf } from './sandbox/child-end';
import type {
  CompileOutputs,
  CompileReply,
  CompileRequest,
  EditList,
  EditRequest,
  Program,
  Source,
  TypeProblem,
} from '../../core/compiler/program';

// A sampler is a page of code. This leaves room for large tables, and compiles in a second or two.
const MOST_CHARACTERS = 1_000_000;
// Twice what the compiler needs for the largest source that we accept.
const HEAP_MEGABYTES = 400;
// An event, unlike a promise, lets each request stop listening.
const ENDED = 'ended';

/** Talks to the compiler's process, which starts when first needed and again after any trouble. */
export class Compiler {
  private child?: ChildProcess;
  private isClosed = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** Optimising TypeScript's own code costs more than it saves on one person's files. */
  constructor(private workload: 'small' | 'large' = 'large') {}

  start(): ChildProcess {
    if (this.child) return this.child;
    const speed = this.workload === 'small' ? ['--no-opt'] : [];
    const child = fork(join(packageRoot, 'dist', 'sandbox', 'compile', 'service.js'), {
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, ...speed],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // Reading certificates, for which it has no use, would add a tenth of a second to its start.
      env: { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined },
    });
    void endOf(child).then(() => child.emit(ENDED));
    return (this.child = child);
  }

  async build(source: Source): Promise<Attempt<Program>> {
    const file = source.files[0].path;
    if (source.files.reduce((size, { text }) => size + text.length, 0) > MOST_CHARACTERS) {
      return { failure: { kind: 'tooLarge', data: { limit: MOST_CHARACTERS }, file } };
    }
    const built = await this.ask({ kind: 'build', source });
    return built ?? { failure: { kind: 'tooComplex', data: {}, file } };
  }

  /** Undefined if the types were too much for the compiler. */
  findTypeProblems(files: SourceFile[]): Promise<TypeProblem[] | undefined> {
    return this.ask({ kind: 'types', files });
  }

  /** Undefined if the answer is too long to be searched for a slip. */
  listEdits(request: EditRequest): Promise<EditList | undefined> {
    return this.ask({ kind: 'edits', ...request });
  }

  /** Ends the process for good. Requests that still wait are refused. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.stop();
  }

  private async stop(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child === undefined || child.exitCode !== null || child.signalCode !== null) return;
    await new Promise((resolve) => {
      child.once('exit', resolve);
      child.kill('SIGKILL');
    });
  }

  private ask<R extends CompileRequest>(
    request: R,
  ): Promise<CompileOutputs[R['kind']] | undefined> {
    const turn = this.queue.then(async () => {
      let value = await this.attempt(request);
      // Only the optimised compiler may give up, so that `check` refuses no more than `grade`.
      if (value === undefined && this.workload === 'small') {
        this.workload = 'large';
        value = await this.attempt(request);
      }
      return value as CompileOutputs[R['kind']] | undefined;
    });
    this.queue = turn.catch(() => {});
    return turn;
  }

  private async attempt(request: CompileRequest): Promise<CompileReply['value']> {
    if (this.isClosed) throw new Error('the compiler is closed');
    const { value, fault } = await exchange(this.start(), request);
    // An interrupted compiler is in no state to go on.
    if (value === undefined) await this.stop();
    if (fault !== undefined) throw new Error(`the compiler failed: ${fault}`);
    return value;
  }
}

function exchange(child: ChildProcess, request: CompileRequest): Promise<CompileReply> {
  return new Promise((resolve) => {
    let errors = '';
    const onErrors = (chunk: Buffer): void => void (errors += String(chunk));
    const onEnd = (): void => finish(/out of memory/.test(errors) ? {} : { fault: errors });
    const onError = (error: Error): void => finish({ fault: error.message });
    function finish(reply: CompileReply): void {
      child.off('message', finish).off(ENDED, onEnd).off('error', onError);
      child.stderr?.off('data', onErrors);
      resolve(reply);
    }
    child.on('message', finish).on(ENDED, onEnd).on('error', onError);
    child.stderr?.on('data', onErrors);
    child.send(request);
  });
}
