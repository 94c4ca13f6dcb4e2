import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { defaultLimits } from '../grader/core/common/limits';
import { callsOver } from '../grader/core/common/remote-calls';
import { MATH_LIBRARY, type Program } from '../grader/core/compiler/program';
import { requestBuild } from '../grader/core/compiler/request-build';
import type { Key } from '../grader/core/kinds/key';
import { kindOf } from '../grader/core/kinds/list';
import { Sandbox } from '../grader/core/sandbox/sandbox';
import { type Examination, examine } from '../grader/core/verdict/run-cases';
import { buildKey, type KeyRequest, keyWith } from '../grader/node/course/build-key';
import { Catalogue } from '../grader/node/course/catalogue';
import { CourseCode } from '../grader/node/course/course-code';
import { readStoredCases } from '../grader/node/course/stored-keys';
import { Compiler } from '../grader/node/host/compiler-process';
import { connectUnder } from '../grader/node/host/sandbox/child-connection';
import { bestIsolation } from '../grader/node/host/sandbox/isolation';
import { createWording } from '../grader/node/host/wording';
import type { Answer } from './answers';

export const catalogue = new Catalogue();

/** The grader's own compiler, sandbox and judge, without its diagnoses, pages and caches. */
export class Laboratory {
  readonly sandbox = new Sandbox(connectUnder(bestIsolation()), defaultLimits);
  private readonly compiler = new Compiler();
  private readonly say = createWording('en');

  key(id: string, options: Partial<KeyRequest> = {}): Promise<Key> {
    const request = { exercise: catalogue.load(id), withHidden: true, depth: 1, ...options };
    return buildKey(request, this.compiler, this.sandbox);
  }

  /** The key that students are graded by. */
  async shippedKey(id: string): Promise<Key> {
    const exercise = catalogue.load(id);
    const cases = readStoredCases(exercise, true);
    return cases ? keyWith(cases, new CourseCode(exercise, this.compiler), true) : this.key(id);
  }

  async compile({ exercise, text }: Pick<Answer, 'exercise' | 'text'>): Promise<Program> {
    const built = await requestBuild(this.compiler, {
      files: [{ path: `${exercise}.ts`, stem: exercise, language: 'ts', text }],
      libraries: [MATH_LIBRARY],
      countsProposals: kindOf(catalogue.load(exercise).manifest).calling.countsProposals,
    });
    if (built.failure) throw new Error(`${exercise}: ${JSON.stringify(built.failure)}`);
    return built.value;
  }

  examine(
    id: string,
    program: Program,
    key: Key,
    seed: string,
    thorough = false,
  ): Promise<Examination> {
    const conditions = { seed, thorough, revealHiddenCases: true, say: this.say };
    return examine(program, catalogue.load(id), key, this.sandbox, conditions);
  }

  /** For when only the verdict is wanted. */
  examineUntilFailure(id: string, program: Program, key: Key, seed: string): Promise<Examination> {
    const conditions = {
      seed,
      thorough: false,
      revealHiddenCases: true,
      say: this.say,
      endsAtFailure: true,
    };
    return examine(program, catalogue.load(id), key, this.sandbox, conditions);
  }

  async close(): Promise<void> {
    await Promise.all([this.sandbox.close(), this.compiler.close()]);
  }
}

/**
 * Spreads jobs over all cores, by running the calling script again in each thread. It resolves
 * with the outcomes on the main thread, and never in the others.
 */
export async function onAllCores<Job, Outcome>(
  jobs: Job[],
  work: (job: Job, laboratory: Laboratory) => Promise<Outcome>,
  threads: number = availableParallelism(),
): Promise<Outcome[]> {
  if (!isMainThread) {
    const laboratory = new Laboratory();
    callsOver(parentPort!, {
      work: (job: Job) => work(job, laboratory),
      close: () => laboratory.close(),
    });
    return new Promise(() => {});
  }
  const outcomes: Outcome[] = [];
  let next = 0;
  async function thread(): Promise<void> {
    const worker = new Worker(process.argv[1], { argv: process.argv.slice(2) });
    const call = callsOver(worker, {});
    for (let index = next++; index < jobs.length; index = next++) {
      outcomes[index] = await call('work', jobs[index]);
      process.stderr.write('.');
    }
    await call('close', undefined);
    await worker.terminate();
  }
  await Promise.all(Array.from({ length: threads }, thread));
  return outcomes;
}
