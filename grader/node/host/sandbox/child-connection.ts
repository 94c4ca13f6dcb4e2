import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { BufferPool } from '../../../core/sandbox/buffer-pool';
import type {
  Connect,
  Connection,
  Received,
  Request,
  SandboxExit,
} from '../../../core/sandbox/messages';
import { endOf } from './child-end';
import { CPU_EXCEEDED, encodeHead, MEMORY_EXCEEDED } from './framing';
import type { Isolation } from './isolation';
import { ReplyReader } from './reply-reader';
import { serverScript, startChild } from './start-child';

// What V8 and Node say when the heap is full.
const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length|table size)|OOM/i;

const OUT_OF_TIME: SandboxExit = { outOfMemory: false, outOfTime: true, reason: CPU_EXCEEDED };
const EXIT_MS = 1000;

/** Starts each sandbox as a child process, under this isolation. */
export function connectUnder(isolation: Isolation): Connect {
  return (memoryMegabytes, pool) => new ChildConnection(isolation, memoryMegabytes, pool);
}

class ChildConnection implements Connection {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<void>;
  private exit?: SandboxExit;
  private settle?: (outcome: Received | SandboxExit) => void;

  constructor(isolation: Isolation, memoryMegabytes: number, pool?: BufferPool) {
    this.child = startChild(isolation, memoryMegabytes, serverScript(memoryMegabytes));
    const fail = (error: Error): void => this.end({ outOfMemory: false, reason: error.message });
    this.child.on('error', fail);
    this.child.stdout.on('error', fail);

    const reader = new ReplyReader(pool);
    this.child.stdout.on('data', (chunk: Buffer) => {
      // The rest of a reply must not land in a buffer that has since been lent again.
      if (this.exit) return;
      try {
        for (const received of reader.read(chunk)) this.settle?.(received);
      } catch (error) {
        fail(error as Error);
      }
    });

    let errors = '';
    this.child.stderr.on('data', (chunk: Buffer) => {
      errors = `${errors}${chunk}`.slice(0, 4000);
      // The child cannot stop its own thread in the middle of a built-in, such as a large `fill`.
      if (errors.includes(MEMORY_EXCEEDED))
        this.end({ outOfMemory: true, reason: MEMORY_EXCEEDED });
      // It is given a moment to exit by itself, since a killed process's CPU time is accounted to nobody.
      if (errors.includes(CPU_EXCEEDED)) setTimeout(() => this.end(OUT_OF_TIME), EXIT_MS).unref();
    });
    this.ended = endOf(this.child).then(() => {
      const reason = `exit ${this.child.signalCode ?? this.child.exitCode} ${errors}`.trim();
      this.end(
        errors.includes(CPU_EXCEEDED)
          ? OUT_OF_TIME
          : { outOfMemory: OUT_OF_MEMORY.test(errors), reason },
      );
    });
  }

  async ask(request: Request): Promise<Received | SandboxExit> {
    if (this.exit) return this.exit;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.child.stdin.write(encodeHead(request));
    });
  }

  /** An idle child exits once its input ends, so its CPU time is accounted to us. */
  close(): Promise<void> {
    if (this.exit) return Promise.resolve();
    this.child.stdin.end();
    return this.ended;
  }

  private end(exit: SandboxExit): void {
    this.exit ??= exit;
    this.child.kill('SIGKILL');
    this.settle?.(this.exit);
  }
}
