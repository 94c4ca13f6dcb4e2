import type {
  Connect,
  Connection,
  NumberedModule,
  Received,
  Request,
  SandboxExit,
} from '../../core/sandbox/messages';
import { stoppedBy } from '../../core/sandbox/realm';

// A page cannot read a worker's CPU time, so it waits longer by the clock for a busy machine.
const PATIENCE = 1.5;

/** Runs each sandbox in workers made from the script at this address: a new one for each realm. */
export function connectToWorkers(script: string): Connect {
  // One is always loading ahead of need.
  let spare = new Worker(script);
  function takeWorker(): Worker {
    const worker = spare;
    spare = new Worker(script);
    return worker;
  }
  return (memoryMegabytes) => new WorkerConnection(takeWorker, memoryMegabytes);
}

class WorkerConnection implements Connection {
  private worker?: Worker;
  private modules?: NumberedModule[];

  constructor(
    private readonly takeWorker: () => Worker,
    private readonly memoryMegabytes: number,
  ) {}

  async ask(request: Request): Promise<Received | SandboxExit> {
    if (request.modules) await this.close();
    this.modules = request.modules ?? this.modules;
    // After a time-out, a new worker needs the modules again.
    const modules = this.worker ? undefined : this.modules;
    const worker = (this.worker ??= this.takeWorker());
    let timer: number | undefined;
    return new Promise<Received | SandboxExit>((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Received>): void => resolve(data);
      worker.onerror = ({ message = '' }): void =>
        resolve({ outOfMemory: /memory/i.test(message), reason: message });
      timer = setTimeout(
        () => {
          void this.close();
          const { reply } = stoppedBy({ kind: 'cpu', detail: '', stack: '' });
          resolve({ reply, numbers: new ArrayBuffer(0) });
        },
        1000 * PATIENCE * request.cpuSeconds,
      );
      worker.postMessage({ ...request, modules, memoryMegabytes: this.memoryMegabytes });
    }).finally(() => clearTimeout(timer));
  }

  close(): Promise<void> {
    this.worker?.terminate();
    this.worker = undefined;
    return Promise.resolve();
  }
}
