import type { Splice } from '../common/splice';
import type { BufferPool } from './buffer-pool';
import type { Halt } from './inside/halt';
import type { Order } from './inside/runtime';

/** A module as the sandbox gets it. Its number is its place in the list, and it is named `#number`. */
export interface NumberedModule {
  code: string;
  links: [specifier: string, target: number][];
}

export interface Request {
  /** Starts a new context, with these modules. */
  modules?: NumberedModule[];
  order: Order;
  cpuSeconds: number;
  /** If given, the task is run once on each of these, and not on the modules as they are. */
  variants?: Variant[];
}

/** The modules with some splices applied. */
export type Variant = { module: number; splices: Splice[] }[];

export interface Reply {
  halt?: Halt;
  /** The job's summary. */
  figures: number[];
  printed: string;
  usedMathRandom: boolean;
  /** One for each variant. Their numbers follow one another, and one that stopped has no figures. */
  variants?: { figures?: number[]; bytes: number; steps: number }[];
}

export interface Received {
  reply: Reply;
  numbers: ArrayBuffer;
}

/** The sandbox ended instead of replying. */
export interface SandboxExit {
  outOfMemory: boolean;
  /** It was ended because the request took more than its CPU time. */
  outOfTime?: true;
  reason: string;
}

/** The host's way to one sandbox, which is asked one thing at a time. */
export interface Connection {
  ask(request: Request): Promise<Received | SandboxExit>;
  close(): Promise<void>;
}

/** Starts a sandbox. Its replies may be read into the pool's memory. */
export type Connect = (memoryMegabytes: number, pool?: BufferPool) => Connection;
