import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import type { Limits } from '../common/limits';
import type { Attempt } from '../common/run-failure';
import { MATH_LIBRARY, MATH_MODULE, type Program } from '../compiler/program';
import type { BufferPool } from './buffer-pool';
import { explainHalt } from './explain-halt';
import type {
  Connect,
  Connection,
  NumberedModule,
  Received,
  SandboxExit,
  Variant,
} from './messages';
import { readOutput } from './outputs';
import { stoppedBy } from './realm';
import type { Task, TaskOutputs } from './task';

/**
 * An answer, with the functions that its parameters name. Consecutive tasks of one such object
 * share a context; a new object gets a new context, which nothing of the last can reach.
 */
export interface ProgramInstance {
  answer: Program;
  functions?: Program;
  /** Gathers console output, up to a cap, and whether Math.random was called. */
  transcript?: Transcript;
}

export interface Transcript {
  output: string;
  usedMathRandom: boolean;
}

/** Runs tasks for one author. */
export interface Runner {
  run<T extends Task>(instance: ProgramInstance, task: T): Promise<Attempt<TaskOutputs[T['loop']]>>;
}

/** What one edited copy of an answer gave. One that stopped has only its steps. */
export interface VariantOutput<T extends Task> {
  output?: TaskOutputs[T['loop']];
  digest?: string;
  steps: number;
}

// A page or so: enough to debug with, and a print in every draw does not swell the report.
export const OUTPUT_CAP = 2000;
// An estimate stands for n draws, and may use this much for each on top of the usual limit.
const ALLOWANCE_PER_POINT = 1000;
// A task with a step limit is a probe of a few draws. Recursion counts no turns, and must not cost it more.
const PROBE_SECONDS = 1;

/** Where one student's code runs. It is replaced whenever it dies. */
export class Sandbox implements Runner {
  private connection?: Connection;
  private loaded?: ProgramInstance;

  constructor(
    private readonly connect: Connect,
    private readonly limits: Limits,
    private readonly pool?: BufferPool,
  ) {}

  /** Lets the process start up while the answers are being compiled. */
  start(): Connection {
    return (this.connection ??= this.connect(this.limits.memoryMegabytes, this.pool));
  }

  async run<T extends Task>(
    instance: ProgramInstance,
    task: T,
  ): Promise<Attempt<TaskOutputs[T['loop']]>> {
    const wasUsed = this.loaded !== undefined;
    let outcome = await this.ask(instance, task);
    // An earlier exercise may have left the garbage, or something outside may have killed it.
    if ('reason' in outcome && (wasUsed || !outcome.outOfMemory)) {
      outcome = await this.ask(instance, task);
    }
    if ('reason' in outcome) {
      if (!outcome.outOfMemory) throw new Error(`the sandbox ended: ${outcome.reason}`);
      return { failure: { kind: 'memory', data: { limit: this.limits.memoryMegabytes } } };
    }
    const { halt, printed, usedMathRandom } = outcome.reply;
    if (instance.transcript) {
      instance.transcript.output += printed;
      instance.transcript.usedMathRandom ||= usedMathRandom;
    }
    if (halt) return { failure: explainHalt(halt, instance.answer.modules, this.limits) };
    return { value: readOutput(task, outcome) as TaskOutputs[T['loop']] };
  }

  /**
   * Runs a task on each of several edited copies of an answer, within a number of steps. One of them
   * may still use up the sandbox's memory or time, which no count of steps can foresee.
   */
  async runVariants<T extends Task>(
    instance: ProgramInstance,
    task: T,
    variants: Variant[],
    stepLimit: number,
  ): Promise<VariantOutput<T>[] | 'memory' | 'cpu'> {
    const outcome = await this.ask(instance, task, { variants, stepLimit });
    if ('reason' in outcome) return 'memory';
    if (!outcome.reply.variants)
      return outcome.reply.halt?.kind === 'cpu' ? 'cpu' : variants.map(() => ({ steps: 0 }));
    let end = 0;
    return outcome.reply.variants.map(({ figures, bytes, steps }) => {
      const numbers = outcome.numbers.slice(end, (end += bytes));
      if (!figures) return { steps };
      const output = readOutput(task, { reply: { ...outcome.reply, figures }, numbers });
      const digest = sha1.create().update(new Uint8Array(numbers)).update(figures.join());
      return {
        output: output as TaskOutputs[T['loop']],
        digest: bytesToHex(digest.digest()),
        steps,
      };
    });
  }

  async close(): Promise<void> {
    const { connection } = this;
    this.connection = this.loaded = undefined;
    await connection?.close();
  }

  private async ask(
    instance: ProgramInstance,
    task: Task,
    edited?: { variants: Variant[]; stepLimit: number },
  ): Promise<Received | SandboxExit> {
    const { answer, functions, transcript } = instance;
    const offset = answer.modules.length;
    const modules = (): NumberedModule[] => [
      ...numbered(answer, 0),
      ...(functions ? numbered(functions, offset) : []),
    ];
    const points = task.loop === 'estimates' ? task.n : task.loop === 'searches' ? task.budget : 0;
    const extra = ALLOWANCE_PER_POINT * points;
    const stepLimit = task.loop === 'draws' ? task.stepLimit : undefined;
    const outcome = await this.start().ask({
      modules: instance === this.loaded ? undefined : modules(),
      cpuSeconds: Math.min(this.limits.cpuSeconds, stepLimit ? PROBE_SECONDS : Infinity),
      variants: edited?.variants,
      order: {
        taskStepLimit: edited?.stepLimit,
        task,
        entry: numberOf(answer, answer.entry),
        functions: functions && offset + numberOf(functions, functions.entry),
        uniformLimit: stepLimit ?? this.limits.uniformsPerDraw + extra,
        turnLimit: stepLimit ?? this.limits.loopTurnsPerDraw + extra,
        loadLimit: this.limits.loopTurnsPerDraw,
        // Modules load for every run, and what they print is worth showing once.
        loadOutputRoom: transcript?.output === '' ? OUTPUT_CAP : 0,
        outputRoom: transcript ? OUTPUT_CAP - transcript.output.length : 0,
      },
    });
    this.loaded = instance;
    if (!('reason' in outcome)) return outcome;
    await this.close();
    if (!outcome.outOfTime) return outcome;
    return {
      reply: stoppedBy({ kind: 'cpu', detail: '', stack: '' }).reply,
      numbers: new ArrayBuffer(0),
    };
  }
}

function numberOf(program: Program, path: string): number {
  return program.modules.findIndex((module) => module.path === path);
}

function numbered(program: Program, offset: number): NumberedModule[] {
  return program.modules.map(({ code, imports }) => ({
    code,
    links: imports.map(([specifier, target]) => [
      specifier,
      target === MATH_LIBRARY ? MATH_MODULE : offset + numberOf(program, target),
    ]),
  }));
}

/** Keeps one sandbox started, for a caller that knows more work is coming. None is used twice. */
export class SpareSandbox {
  private spare?: { sandbox: Sandbox; limits: string };
  private last?: { connect: Connect; limits: Limits };

  /** Like `withSandbox`, but with the one that is waiting if it suits. */
  async lend<T>(
    connect: Connect,
    limits: Limits,
    work: (sandbox: Sandbox) => Promise<T>,
  ): Promise<T> {
    this.last = { connect, limits };
    if (this.spare?.limits !== JSON.stringify(limits)) await this.close();
    const sandbox = this.spare?.sandbox ?? new Sandbox(connect, limits);
    this.spare = undefined;
    return work(sandbox).finally(() => sandbox.close());
  }

  /** Starts one like the last that was lent. */
  prepare(): void {
    if (!this.last || this.spare) return;
    const sandbox = new Sandbox(this.last.connect, this.last.limits);
    sandbox.start();
    this.spare = { sandbox, limits: JSON.stringify(this.last.limits) };
  }

  async close(): Promise<void> {
    const { spare } = this;
    this.spare = undefined;
    await spare?.sandbox.close();
  }
}

/** Lends a sandbox, and leaves no process behind whatever happens. */
export async function withSandbox<T>(
  connect: Connect,
  limits: Limits,
  work: (sandbox: Sandbox) => Promise<T>,
  pool?: BufferPool,
): Promise<T> {
  const sandbox = new Sandbox(connect, limits, pool);
  try {
    return await work(sandbox);
  } finally {
    await sandbox.close();
  }
}
