import { type Call, callsOver } from '../../core/common/remote-calls';
import type { CompileOutputs, CompileRequest, CompileService } from '../../core/host';
import type { LibraryTypes } from '../../core/report/lab-data';
import type { EditorRequest, Suggestion, TypeNote } from './editor-service';
import { portOf } from './port';

// Node allows the compiler 8 s of CPU time. By the clock, a slow tablet needs more.
const PATIENCE_MS = 20_000;

/** The compiler's worker, asked one thing at a time, and replaced if it takes too long. */
export class WorkerCompiler implements CompileService {
  private running?: Promise<{ worker: Worker; call: Call }>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly script: Promise<string>,
    private readonly types: LibraryTypes,
  ) {}

  compile<R extends CompileRequest>(request: R): Promise<CompileOutputs[R['kind']] | undefined> {
    return this.ask('compile', request);
  }

  async typeNotes(request: Pick<EditorRequest, 'files'>): Promise<TypeNote[]> {
    return (await this.ask<TypeNote[]>('typeNotes', request)) ?? [];
  }

  async completions(request: EditorRequest): Promise<Suggestion[]> {
    return (await this.ask<Suggestion[]>('completions', request)) ?? [];
  }

  private async start(): Promise<{ worker: Worker; call: Call }> {
    const worker = new Worker(await this.script);
    const call = callsOver(portOf(worker), {});
    await call('open', this.types);
    return { worker, call };
  }

  private ask<T>(method: string, input: unknown): Promise<T | undefined> {
    const turn = this.queue.then(async () => {
      const { worker, call } = await (this.running ??= this.start());
      let timer: number | undefined;
      const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)));
      const value = await Promise.race([call<T | undefined>(method, input), late]).finally(() =>
        clearTimeout(timer),
      );
      // An interrupted compiler is in no state to go on.
      if (value === undefined) {
        worker.terminate();
        this.running = undefined;
      }
      return value;
    });
    this.queue = turn.catch(() => {});
    return turn;
  }
}
