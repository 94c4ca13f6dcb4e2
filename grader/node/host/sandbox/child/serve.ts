import { readSync, writeSync } from 'node:fs';
import { Script } from 'node:vm';
import { withinCpuLimit } from '../../cpu-limit';
import { applySplices } from '../../../../core/common/splice';
import type { Halt } from '../../../../core/sandbox/inside/halt';
import {
  encodeHead,
  type NumberedModule,
  PREFIX_BYTES,
  type Reply,
  type Request,
  type Variant,
} from '../../../../core/sandbox/messages';
import { enforceMemoryLimit } from './memory';
import { createRealm, type Realm, type Runtime } from './realm';

interface Outcome {
  reply: Reply;
  numbers: Uint8Array;
}

// Once glibc has freed a block this large, it keeps smaller ones for reuse. Otherwise each function
// that V8 optimises takes its working memory from the kernel anew, at 3% of a sandbox's time.
const LARGE_BLOCK_BYTES = 8 * 2 ** 20;

/**
 * Answers requests until the grader hangs up. It never returns to the event loop of its thread,
 * so nothing that the student schedules ever runs.
 */
export function serve(runtimeSource: string, residentMegabytes: number): never {
  Buffer.allocUnsafeSlow(LARGE_BLOCK_BYTES);
  const runtimeScript = new Script(runtimeSource, { filename: 'runtime' });
  let modules: NumberedModule[] = [];
  let realm: Realm | Halt | undefined;

  function run(request: Request, restarted: boolean): Outcome {
    if (restarted || realm === undefined) realm = createRealm(runtimeScript, modules);
    if ('kind' in realm) return stopped(realm);
    const order = JSON.stringify(request.order);
    if (request.variants) return runVariants(realm, modules, order, request.variants);
    return runOrder(realm.runtime, order);
  }

  for (;;) {
    const request = JSON.parse(read(read(PREFIX_BYTES).readUInt32LE(0)).toString()) as Request;
    if (request.modules) {
      modules = request.modules;
      realm = undefined;
    }
    const finished = withinCpuLimit(request.cpuSeconds, (restarted) => run(request, restarted));
    // An answer may take too much and finish between two looks of the main thread.
    enforceMemoryLimit(residentMegabytes);
    const { reply, numbers } = finished?.value ?? stopped({ kind: 'cpu', detail: '', stack: '' });
    write(encodeHead(reply, numbers.length));
    write(numbers);
  }
}

function runOrder(runtime: Runtime, order: string): Outcome {
  let more = runtime.start(order);
  while (more) more = runtime.advance();
  return collect(runtime);
}

/** Compiles and runs each variant in turn, in one context: a new one would cost twenty times more. */
function runVariants(
  { runtime, redefine }: Realm,
  modules: NumberedModule[],
  order: string,
  variants: Variant[],
): Outcome {
  const parts: Buffer[] = [];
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
    parts.push(Buffer.from(numbers));
    const figures = reply.halt ? undefined : reply.figures;
    return { figures, bytes: numbers.length, steps: runtime.meter.steps };
  });
  modules.forEach(({ code }, id) => isParsed(id, code));
  const reply = { figures: [], printed: '', usedMathRandom: false, variants: results };
  return { reply, numbers: Buffer.concat(parts) };
}

function stopped(halt: Halt): Outcome {
  return {
    reply: { halt, figures: [], printed: '', usedMathRandom: false },
    numbers: new Uint8Array(0),
  };
}

function collect({ halted, current, printed, meter, output }: Runtime): Outcome {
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

function read(size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  for (let filled = 0; filled < size;) {
    const got = readSync(0, bytes, filled, size - filled, null);
    if (got === 0) process.exit();
    filled += got;
  }
  return bytes;
}

function write(bytes: Uint8Array): void {
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}
