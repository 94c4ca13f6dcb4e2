import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { BufferPool } from './buffer-pool';
import { BOOTSTRAP, childSource } from './child-source';
import { type Isolation, nodeGuards } from './isolation';
import { residentBytes } from './memory';
import { encodeHead, type Request } from './messages';
import { readInPlace } from './read-in-place';
import { type Received, ReplyReader } from './reply-reader';

// What Node itself takes, with the young heap and our buffers, on top of the student's allowance.
const BASE_MEGABYTES = 128;
// Memory fills at a gigabyte or two a second. Off Linux each look starts a process, so look less.
const MEMORY_POLL_MS = process.platform === 'linux' ? 40 : 250;
const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length|table size)|OOM/i;

/** The child ended instead of replying. */
export interface ChildExit {
  outOfMemory: boolean;
  reason: string;
}

/** One child process, asked one thing at a time. */
export class Connection {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly output: Readable;
  private exit?: ChildExit;
  private settle?: (outcome: Received | ChildExit) => void;

  constructor(
    { command }: Isolation,
    private readonly memoryMegabytes: number,
    pool?: BufferPool,
  ) {
    const source = childSource();
    const flags = [...nodeGuards(memoryMegabytes), '-e', BOOTSTRAP, String(source.length)];
    this.child = spawn(command[0], [...command.slice(1), ...flags], { env: {}, windowsHide: true });
    const reader = new ReplyReader(pool);
    let errors = '';
    const fill = (bytes: number): void => {
      try {
        const received = reader.fill(bytes);
        if (received) this.settle?.(received);
      } catch (error) {
        this.end({ outOfMemory: false, reason: (error as Error).message });
      }
    };
    this.output = readInPlace(this.child.stdout, { space: () => reader.space(), fill });
    this.output.on('error', (error) => this.end({ outOfMemory: false, reason: error.message }));
    this.child.stderr.on('data', (chunk: Buffer) => (errors = `${errors}${chunk}`.slice(0, 4000)));
    this.child.on('error', (error) => this.end({ outOfMemory: false, reason: error.message }));
    this.child.on('close', (status, signal) => {
      const reason = `exit ${signal ?? status} ${errors}`.trim();
      this.end({ outOfMemory: OUT_OF_MEMORY.test(errors), reason });
    });
    // A broken pipe means that the child has ended, which 'close' reports with its cause.
    this.child.stdin.on('error', () => {});
    this.child.stdin.write(source);
  }

  async ask(request: Request): Promise<Received | ChildExit> {
    if (this.exit) return this.exit;
    const watch = setInterval(() => void this.checkMemory(), MEMORY_POLL_MS);
    try {
      return await new Promise((resolve) => {
        this.settle = resolve;
        this.child.stdin.write(encodeHead(request));
      });
    } finally {
      clearInterval(watch);
    }
  }

  /** An idle child exits once its input ends, so its CPU time is accounted to us. */
  close(): Promise<void> {
    if (this.exit) return Promise.resolve();
    return new Promise((resolve) => {
      this.child.once('close', () => resolve());
      this.child.stdin.end();
    });
  }

  /** The heap cap does not cover typed arrays. */
  private async checkMemory(): Promise<void> {
    const megabytes = (await residentBytes(this.child.pid ?? 0)) / 2 ** 20;
    if (megabytes > this.memoryMegabytes + BASE_MEGABYTES) {
      this.end({ outOfMemory: true, reason: 'resident memory' });
    }
  }

  private end(exit: ChildExit): void {
    this.exit ??= exit;
    this.child.kill('SIGKILL');
    // The rest of a reply must not land in a buffer that has since been lent again.
    this.output.destroy();
    this.settle?.(this.exit);
  }
}
