import type { Limits } from '../common/limits';
import type { Connect } from './messages';
import { type Sandbox, withSandbox } from './sandbox';

/**
 * Runs work in the order given, in at most `size` sandboxes. A sandbox goes on to the next work
 * that waits, which saves starting another, so all the work must be one author's.
 */
export class SandboxQueue {
  private readonly waiting: ((sandbox: Sandbox) => Promise<void>)[] = [];
  private readonly sandboxes: Promise<void>[] = [];
  private busy = 0;

  constructor(
    private readonly connect: Connect,
    private readonly limits: Limits,
    private readonly size: number,
  ) {}

  run<T>(work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting.push((sandbox) => work(sandbox).then(resolve, reject));
      if (this.busy === this.size) return;
      this.sandboxes.push(withSandbox(this.connect, this.limits, (sandbox) => this.serve(sandbox)));
    });
  }

  /** Waits until the work is done and every process has ended. */
  async finish(): Promise<void> {
    await Promise.all(this.sandboxes);
  }

  private async serve(sandbox: Sandbox): Promise<void> {
    this.busy++;
    for (let work = this.waiting.shift(); work; work = this.waiting.shift()) await work(sandbox);
    this.busy--;
  }
}
