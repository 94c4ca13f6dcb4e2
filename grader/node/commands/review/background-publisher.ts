import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { packageRoot } from '../../host/files';
import type { UpdateReply } from './publisher-process';

/** Talks to the process that updates the pages and sheets. It starts when first needed. */
export class BackgroundPublisher {
  private child?: ChildProcess;

  constructor(private readonly out: string) {}

  /** One at a time. */
  update(): Promise<void> {
    const child = (this.child ??= fork(
      join(packageRoot, 'dist', 'publisher-process.js'),
      [this.out],
      {
        execArgv: [],
      },
    ));
    return new Promise((resolve, reject) => {
      const finish = ({ refusal, fault }: UpdateReply): void => {
        child.off('message', finish).off('exit', onEnd).off('error', onEnd);
        if (refusal) reject(new UsageError(refusal.key, refusal.data));
        else if (fault !== undefined) reject(new Error(fault));
        else resolve();
      };
      const onEnd = (): void => {
        this.child = undefined;
        finish({ fault: 'the process that writes the pages has ended' });
      };
      child.on('message', finish).on('exit', onEnd).on('error', onEnd).send({});
    });
  }

  close(): void {
    if (this.child?.connected) this.child.disconnect();
  }
}
