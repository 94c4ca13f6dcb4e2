import { once } from '../../core/common/once';
import { type Call, callsOver } from '../../core/common/remote-calls';
import type { SourceFile } from '../../core/common/source-file';
import type { CompileRequest } from '../../core/host';
import type { LabData } from '../../core/report/lab-data';
import type { Announced, Job, Shown } from './grader-worker';
import { scriptAddress, unpackLater } from './packed';
import { portOf } from './port';
import { WorkerCompiler } from './worker-compiler';

export interface Progress {
  verdict?(announced: Announced): void;
  /** The search has tried this many more edits. */
  triedEdits?(count: number): void;
}

const documentRead = new Promise<void>((resolve) =>
  addEventListener('DOMContentLoaded', () => resolve()),
);

/** The bulky parts come last in the file, so that the editor does not wait for them. */
async function packed(name: string): Promise<string> {
  await documentRead;
  return document.querySelector(`script[data-packed="${name}"]`)!.textContent;
}

const scriptOf = async (...names: string[]): Promise<string> =>
  scriptAddress(await Promise.all(names.map((name) => packed(name).then(unpackLater))));

/** The page's side of the grader: one check or run at a time, which can be stopped. */
export class WorkerGrader {
  readonly compiler: WorkerCompiler;
  private readonly script = once(() => scriptOf('grader'));
  private running?: Promise<{ worker: Worker; call: Call }>;
  private current?: { progress: Progress; abandon(): void };

  constructor({ types }: LabData) {
    this.compiler = new WorkerCompiler(scriptOf('typescript', 'compiler'), types);
    // Both load while the student reads the statement.
    const files: SourceFile[] = [
      { path: 'a.ts', stem: 'a', language: 'ts', text: 'export const a = 1;' },
    ];
    void this.compiler.compile({
      kind: 'build',
      source: { files, libraries: [], countsProposals: false },
    });
    this.running = this.start();
  }

  /** Undefined if it was stopped. Whatever was under way is stopped first. */
  async perform(
    method: 'check' | 'run',
    exerciseId: string,
    files: SourceFile[],
    progress: Progress = {},
  ): Promise<Shown | undefined> {
    this.stop();
    const running = (this.running ??= this.start());
    let current: typeof this.current;
    const stopped = new Promise<undefined>((resolve) => {
      this.current = current = { progress, abandon: () => resolve(undefined) };
    });
    const done = async (): Promise<Shown> => {
      const job: Job = { exerciseId, files, packed: await packed(`exercise:${exerciseId}`) };
      return (await running).call<Shown>(method, job);
    };
    return Promise.race([done(), stopped]).finally(() => {
      if (this.current === current) this.current = undefined;
    });
  }

  async preview(text: string, images: Record<string, string>): Promise<string> {
    return (await (this.running ??= this.start())).call<string>('preview', { text, images });
  }

  /** Ends the grader's worker, and with it the sandboxes that it started. */
  stop(): void {
    if (!this.current) return;
    this.current.abandon();
    void this.running?.then(({ worker }) => worker.terminate());
    this.current = undefined;
    this.running = this.start();
  }

  private start(): Promise<{ worker: Worker; call: Call }> {
    const started = (async (): Promise<{ worker: Worker; call: Call }> => {
      const worker = new Worker(await this.script());
      // A worker that was stopped may still have a message on its way.
      const progress = (): Progress | undefined =>
        this.running === started ? this.current?.progress : undefined;
      const call = callsOver(portOf(worker), {
        compile: (request: CompileRequest) => this.compiler.compile(request),
        verdict: (announced: Announced) => progress()?.verdict?.(announced),
        triedEdits: (count: number) => progress()?.triedEdits?.(count),
      });
      await call('open', { data: await packed('data'), sandbox: await packed('sandbox') });
      return { worker, call };
    })();
    return started;
  }
}
