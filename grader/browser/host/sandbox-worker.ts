// The worker in which a student's code runs. It serves one realm, and is then thrown away.
import type { Halt } from '../../core/sandbox/inside/halt';
import type { Factory } from '../../core/sandbox/inside/linker';
import * as runtime from '../../core/sandbox/inside/runtime';
import type { NumberedModule, Received, Request } from '../../core/sandbox/messages';
import { answerRequest, HEAD, METERS, type Realm, TAIL } from '../../core/sandbox/realm';
import { leaveOnlyTheLanguage } from './worker-globals';

export interface WorkerRequest extends Request {
  memoryMegabytes: number;
}

const reply = postMessage.bind(self) as (message: Received, transfer: Transferable[]) => void;
const report = reportError.bind(self);
const evaluate = eval;

let lastError: ErrorEvent | undefined;
addEventListener('error', (event) => {
  lastError = event;
  event.preventDefault();
});

let modules: NumberedModule[] = [];
let realm: Realm | Halt | undefined;

addEventListener('message', ({ data: request }: MessageEvent<WorkerRequest>) => {
  if (realm === undefined) {
    modules = request.modules!;
    leaveOnlyTheLanguage(request.memoryMegabytes);
    realm = createRealm();
  }
  const output = answerRequest(realm, modules, request);
  const halt = output.reply.halt && asInV8(output.reply.halt);
  const numbers = output.numbers.slice().buffer;
  reply({ reply: { ...output.reply, halt }, numbers }, [numbers]);
});

function createRealm(): Realm | Halt {
  for (const [id, { code, links }] of modules.entries()) {
    const halt = define(id, code);
    if (halt) return halt;
    for (const [specifier, target] of links) runtime.link(id, specifier, target);
  }
  return { runtime, redefine: (id, code) => define(id, code) === undefined };
}

function define(id: number, code: string): Halt | undefined {
  // The head shares the code's first line, so that the lines of a stack are the code's own.
  const text = `(function (${METERS.join()}) {${HEAD}${code}\n${TAIL}})\n//# sourceURL=#${id}`;
  try {
    runtime.define(id, evaluate(text) as Factory);
    return undefined;
  } catch (error) {
    // A syntax error has no stack, but its event has the line.
    report(error);
    const stack = `\n    at #${id}:${lastError?.lineno}:${lastError?.colno || 1}`;
    return { kind: 'syntax', detail: (error as Error).message, stack };
  }
}

/** The core reads stacks, and knows two errors by their words, as V8 writes them. */
function asInV8({ kind, detail, stack }: Halt): Halt {
  return {
    kind,
    detail: detail
      .replace(
        /^InternalError: too much recursion$/,
        'RangeError: Maximum call stack size exceeded',
      )
      .replace(
        /^(InternalError: allocation size overflow|out of memory)$/,
        'RangeError: Array buffer allocation failed',
      ),
    stack: stack.replace(/^.*@(#\d+:\d+:\d+)$/gm, '    at $1'),
  };
}
