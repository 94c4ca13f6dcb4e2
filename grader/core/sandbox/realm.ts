import { concatBytes } from '@noble/hashes/utils';
import { applySplices } from '../common/splice';
import { COUNT_CALLS, LOOP_TURN, NOTE_THROW, WATCH_CALLS } from '../compiler/program';
import type { Halt } from './inside/halt';
import type { NumberedModule, Reply, Request, Variant } from './messages';

// The side of a sandbox that answers requests, whatever the host.

export type Runtime = typeof import('./inside/runtime');

/** A JavaScript context that holds the runtime, and the modules of one answer. */
export interface Realm {
  runtime: Runtime;
  /** Puts other code in the place of a module. False if that code does not parse. */
  redefine(id: number, code: string): boolean;
}

/** A module's code goes between `HEAD` and `TAIL`, in a function of these parameters. */
export const METERS = [LOOP_TURN, COUNT_CALLS, WATCH_CALLS, NOTE_THROW];
// The innermost function lets the code declare a `module` of its own, as in a modulus.
export const HEAD = "'use strict'; return function (exports, require, module) { (() => {";
export const TAIL = '})(); };';

export interface RealmOutput {
  reply: Reply;
  numbers: Uint8Array;
}

/** Carries out a request in a realm that was made from these modules. `isHopeless` is told how far it has got. */
export function answerRequest(
  realm: Realm | Halt,
  modules: NumberedModule[],
  request: Request,
  isHopeless?: (progress: number) => boolean,
): RealmOutput {
  if ('kind' in realm) return stoppedBy(realm);
  const order = JSON.stringify(request.order);
  if (request.variants) return runVariants(realm, modules, order, request.variants);
  return runOrder(realm.runtime, order, isHopeless);
}

function runOrder(
  runtime: Runtime,
  order: string,
  isHopeless?: (progress: number) => boolean,
): RealmOutput {
  let more = runtime.start(order);
  while (more && (more = runtime.advance())) {
    const progress = runtime.current.job!.progress?.();
    if (progress !== undefined && isHopeless?.(progress))
      return stoppedBy({ kind: 'cpu', detail: '', stack: '' });
  }
  return collect(runtime);
}

/** Compiles and runs each variant in turn, in one context: a new one would cost twenty times more. */
function runVariants(
  { runtime, redefine }: Realm,
  modules: NumberedModule[],
  order: string,
  variants: Variant[],
): RealmOutput {
  const parts: Uint8Array[] = [];
  const defined = modules.map(({ code }) => code);
  const isParsed = (id: number, code: string): boolean => {
    if (code !== defined[id] && !redefine(id, code)) return false;
    defined[id] = code;
    return true;
  };
  const results = variants.map((variant) => {
    const parses = modules.every(({ code }, id) => {
      const splices = variant.flatMap((part) => (part.module === id ? part.splices : []));
      return isParsed(id, splices.length > 0 ? applySplices(code, splices) : code);
    });
    if (!parses) return { bytes: 0, steps: 0 };
    const { reply, numbers } = runOrder(runtime, order);
    parts.push(new Uint8Array(numbers));
    const figures = reply.halt ? undefined : reply.figures;
    return { figures, bytes: numbers.length, steps: runtime.meter.steps };
  });
  modules.forEach(({ code }, id) => isParsed(id, code));
  const reply = { figures: [], printed: '', usedMathRandom: false, variants: results };
  return { reply, numbers: concatBytes(...parts) };
}

export function stoppedBy(halt: Halt): RealmOutput {
  return {
    reply: { halt, figures: [], printed: '', usedMathRandom: false },
    numbers: new Uint8Array(0),
  };
}

function collect({ halted, current, printed, meter, output }: Runtime): RealmOutput {
  const said = { printed: printed.text, usedMathRandom: meter.usedMathRandom };
  if (halted.by !== undefined) {
    // Field by field: serialising the object itself would call a `toJSON` of the student's.
    const { kind, detail, stack } = halted.by;
    return {
      reply: { ...said, halt: { kind, detail, stack }, figures: [] },
      numbers: new Uint8Array(0),
    };
  }
  const job = current.job!;
  return {
    reply: { ...said, figures: JSON.parse(job.summary()) as number[] },
    numbers: new Uint8Array(output.buffer, 0, output.used),
  };
}
