import { once, oncePer } from '../../core/common/once';
import { type Call, callsOver } from '../../core/common/remote-calls';
import type { SourceFile } from '../../core/common/source-file';
import type { CompileRequest } from '../../core/host';
import type { LabData } from '../../core/report/lab-data';
import type { Connection } from '../../core/sandbox/messages';
import type { Announced, Job, SandboxCall, Shown } from './grader-worker';
import { portOf } from './port';
import { WorkerCompiler } from './worker-compiler';
import { connectToWorkers } from './worker-connection';

export interface Progress {
  verdict?(announced: Announced): void;
  /** The search has tried this many more edits. */
  triedEdits?(count: number): void;
}

interface Running {
  call: Call;
  end(): void;
}

const documentRead = new Promise<void>((resolve) =>
  addEventListener('DOMContentLoaded', () => resolve()),
);

/** The bulky parts come last in the file, so that the editor does not wait for them. */
async function packed(name: string): Promise<string> {
  await documentRead;
  return document.querySelector(`script[data-packed="${name}"]`)!.textContent;
}

/** The page holds its bulky parts gzipped, in base 64. */
export function unpack(packed: string): Response {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}

const textOf = oncePer(String, async (name: string) => unpack(await packed(name)).text());

/** An address that a worker can be started from, for these scripts one after another. */
async function scriptOf(...names: string[]): Promise<string> {
  const parts = await Promise.all(names.map(async (name) => unpack(await packed(name)).blob()));
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}

/** The page's side of the grader: one check or run at a time, which can be stopped. */
export class WorkerGrader {
  readonly compiler: WorkerCompiler;
  private readonly script = once(() => scriptOf('grader'));
  private readonly connect = once(() => scriptOf('sandbox').then(connectToWorkers));
  private running?: Promise<Running>;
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
      const job: Job = { exerciseId, files, summary: await textOf(`exercise:${exerciseId}`) };
      return (await running).call<Shown>(method, job);
    };
    return Promise.race([done(), stopped]).finally(() => {
      if (this.current === current) this.current = undefined;
    });
  }

  async preview(text: string, images: Record<string, string>): Promise<string> {
    return (await (this.running ??= this.start())).call<string>('preview', { text, images });
  }

  /** Ends the grader's worker and its sandboxes. */
  stop(): void {
    if (!this.current) return;
    this.current.abandon();
    void this.running?.then(({ end }) => end());
    this.current = undefined;
    this.running = this.start();
  }

  private start(): Promise<Running> {
    const started = (async (): Promise<Running> => {
      const [script, connect, data] = await Promise.all([
        this.script(),
        this.connect(),
        textOf('data'),
      ]);
      const worker = new Worker(script);
      const sandboxes = new Map<number, Connection>();
      // A worker that was stopped may still have a message on its way.
      const isStopped = (): boolean => this.running !== started;
      const call = callsOver(portOf(worker), {
        compile: (request: CompileRequest) => this.compiler.compile(request),
        verdict: (announced: Announced) =>
          void (isStopped() || this.current?.progress.verdict?.(announced)),
        askSandbox: ({ id, memoryMegabytes, request }: SandboxCall) => {
          if (isStopped()) return { outOfMemory: false, reason: 'stopped' };
          if (request.variants) this.current?.progress.triedEdits?.(request.variants.length);
          if (!sandboxes.has(id)) sandboxes.set(id, connect(memoryMegabytes));
          return sandboxes.get(id)!.ask(request);
        },
        async closeSandbox(id: number) {
          await sandboxes.get(id)?.close();
          sandboxes.delete(id);
        },
      });
      function end(): void {
        worker.terminate();
        for (const sandbox of sandboxes.values()) void sandbox.close();
      }
      await call('open', data);
      return { call, end };
    })();
    return started;
  }
}
