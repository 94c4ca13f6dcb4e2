import { compileFunction, constants, createContext, type Script } from 'node:vm';
import type { Halt } from '../../../../core/sandbox/inside/halt';
import type { Factory } from '../../../../core/sandbox/inside/linker';
import type { NumberedModule } from '../../../../core/sandbox/messages';
import { HEAD, METERS, type Realm, type Runtime, TAIL } from '../../../../core/sandbox/realm';

/** A new context, with the runtime and the given modules defined in it. */
export function createRealm(runtimeScript: Script, modules: NumberedModule[]): Realm | Halt {
  // An ordinary context intercepts every global look-up, which makes draws five times slower.
  const context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    // Promise callbacks then wait for a script to end, and none does after this function.
    microtaskMode: 'afterEvaluate',
  });
  const runtime = runtimeScript.runInContext(context) as Runtime;
  function define(id: number, code: string): Halt | undefined {
    const options = { filename: `#${id}`, lineOffset: -1, parsingContext: context };
    try {
      runtime.define(id, compileFunction(`${HEAD}\n${code}\n${TAIL}`, METERS, options) as Factory);
      return undefined;
    } catch (error) {
      return syntaxHalt(error as Error);
    }
  }
  for (const [id, { code, links }] of modules.entries()) {
    const halt = define(id, code);
    if (halt) return halt;
    for (const [specifier, target] of links) runtime.link(id, specifier, target);
  }
  return { runtime, redefine: (id, code) => define(id, code) === undefined };
}

/** V8 refuses some code that TypeScript parses, such as one name declared twice. */
function syntaxHalt(error: Error): Halt {
  const [place, , underline = ''] = (error.stack ?? '').split('\n');
  const column = Math.max(0, underline.indexOf('^')) + 1;
  return { kind: 'syntax', detail: error.message, stack: `\n    at ${place}:${column}` };
}
