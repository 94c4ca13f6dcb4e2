import type { Splice } from '../common/splice';
import type { Halt } from './inside/halt';
import type { Order } from './inside/runtime';

/** A module as the child gets it. Its number is its place in the list, and it is named `#number`. */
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

/** What the child writes to its standard error when it holds too much. */
export const MEMORY_EXCEEDED = 'resident memory over the limit';

/** Each way, a message is two 32-bit lengths, then JSON, then raw numbers. */
export const PREFIX_BYTES = 8;

export function encodeHead(message: unknown, numberBytes: number = 0): Buffer {
  const json = Buffer.from(JSON.stringify(message));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(json.length, 0);
  prefix.writeUInt32LE(numberBytes, 4);
  return Buffer.concat([prefix, json]);
}
