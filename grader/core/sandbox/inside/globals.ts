import { installConsole } from './console';
import { describe } from './describe';
import { meter, rng } from './meter';

// Each of these can wait without using CPU time, read a clock, or run code that we did not meter.
const REMOVED = [
  'Atomics',
  'SharedArrayBuffer',
  'WebAssembly',
  'WeakRef',
  'FinalizationRegistry',
  'Intl',
];

/** Leaves the stream as the only thing that can differ between two runs. */
export function prepareGlobals(): void {
  const globals = globalThis as Record<string, unknown>;
  for (const name of REMOVED) delete globals[name];
  Math.random = (): number => {
    meter.usedMathRandom = true;
    return rng();
  };
  globals.performance = { now: (): number => 0 };
  globals.structuredClone = clone;
  stopClock();
  installConsole();
  hideOuterFrames();
}

/** Node provides `structuredClone` and a bare context does not, yet students copy matrices with it. */
function clone(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(clone);
  if (ArrayBuffer.isView(value)) return (value as Float64Array).slice();
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, clone(part)]));
}

function stopClock(): void {
  const { construct } = Reflect;
  const instant = Date.UTC(2000, 0, 1);
  const traps: ProxyHandler<DateConstructor> = {
    apply: (Running) => new Running(instant).toISOString(),
    construct: (Running, parts, target) =>
      construct(Running, parts.length > 0 ? parts : [instant], target) as object,
  };
  const Stopped = new Proxy(Date, Object.setPrototypeOf(traps, null) as typeof traps);
  Date.now = (): number => instant;
  Date.prototype.constructor = Stopped;
  globalThis.Date = Stopped;
}

/** A frame of V8's stack. Other engines never call the hook that is given these. */
interface CallSite {
  getScriptNameOrSourceURL(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** A stack would show the grader's files, and a hook on it would be handed objects from outside. */
function hideOuterFrames(): void {
  const format = (error: unknown, frames: CallSite[]): string => {
    let stack = describe(error);
    for (let index = 0; index < frames.length; index++) {
      const frame = frames[index];
      const file = frame.getScriptNameOrSourceURL();
      if (file?.[0] !== '#') continue;
      stack += `\n    at ${file}:${frame.getLineNumber()}:${frame.getColumnNumber()}`;
    }
    return stack;
  };
  const fix = (owner: object, name: string, value: unknown): void => {
    Object.defineProperty(owner, name, { get: () => value, set: () => {}, configurable: false });
  };
  // Deep enough to show every function of a mutual recursion several times.
  Object.assign(Error, { stackTraceLimit: 60 });
  fix(Error, 'prepareStackTrace', format);
  Object.defineProperty(globalThis, 'Error', { writable: false, configurable: false });
}
