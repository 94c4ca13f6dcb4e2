import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import type { CompileOutputs, CompileRequest, CompileService } from '../../core/host';
import { packageRoot } from './files';
import { endOf } from './sandbox/child-end';

/** Neither field is set if the code exhausted the compiler's time or stack. */
export interface CompileReply {
  value?: CompileOutputs[CompileRequest['kind']];
  fault?: string;
}

// Twice what the compiler needs for the largest source that we accept.
const HEAP_MEGABYTES = 400;
// An event, unlike a promise, lets each request stop listening.
const ENDED = 'ended';

/** Talks to the compiler's process, which starts when first needed and again after any trouble. */
export class Compiler implements CompileService {
  private child?: ChildProcess;
  private isClosed = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** Optimising TypeScript's own code costs more than it saves on one person's files. */
  constructor(private workload: 'small' | 'large' = 'large') {}

  start(): ChildProcess {
    if (this.child) return this.child;
    const speed = this.workload === 'small' ? ['--no-opt'] : [];
    const child = fork(join(packageRoot, 'dist', 'compiler-service.js'), {
      execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, ...speed],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // Reading certificates, for which it has no use, would add a tenth of a second to its start.
      env: { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined },
    });
    void endOf(child).then(() => child.emit(ENDED));
    return (this.child = child);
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

  compile<R extends CompileRequest>(request: R): Promise<CompileOutputs[R['kind']] | undefined> {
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
