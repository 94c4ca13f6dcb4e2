import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Limits } from '../common/limits';
import type { Place } from '../common/results';
import type { RunFailure } from '../common/run-failure';
import type { CompiledModule } from '../compiler/program';
import type { Halt } from './inside/halt';

/** Turns a halt into a run failure at a line of the student's own source. */
export function explainHalt(halt: Halt, modules: CompiledModule[], limits: Limits): RunFailure {
  const { kind, detail } = halt;
  const places = placesIn(halt.stack, modules);
  switch (kind) {
    case 'threw':
      return explainThrow(detail, places, limits);
    case 'wrongType': {
      const [name, expected, ...seen] = detail.split('\n');
      return { kind, data: { name, expected, seen: seen.join(' ') } };
    }
    case 'neverAccepts':
      // The innermost frame only asked for a uniform. The loop is further out.
      return { kind, data: { limit: limits.uniformsPerDraw }, ...places.at(-1) };
    case 'endlessLoop':
      return { kind, data: { limit: limits.loopTurnsPerDraw }, ...places[0] };
    case 'cpu':
      return { kind, data: { limit: limits.cpuSeconds } };
    case 'memory':
      return { kind, data: { limit: limits.memoryMegabytes } };
    default:
      return { kind, data: { detail: detail.slice(0, 200) }, ...places[0] };
  }
}

function explainThrow(detail: string, places: Place[], limits: Limits): RunFailure {
  if (detail === 'Error: TODO') return { kind: 'unfinished', data: {}, ...places[0] };
  if (detail === 'RangeError: Array buffer allocation failed') {
    return { kind: 'memory', data: { limit: limits.memoryMegabytes }, ...places[0] };
  }
  if (detail === 'RangeError: Maximum call stack size exceeded') {
    return { kind: 'recursion', data: {}, ...firstRepeated(places) };
  }
  return { kind: 'threw', data: { detail }, ...places[0] };
}

/** Where the stack ran out depends on the optimiser. The calls that repeat do not. */
function firstRepeated(places: Place[]): Place | undefined {
  const outer = places.length > 1 ? places.slice(1) : places;
  const isRepeated = (place: Place): boolean =>
    outer.filter(({ file, line }) => file === place.file && line === place.line).length > 2;
  const repeated = outer.filter(isRepeated);
  return repeated.sort((a, b) => a.line! - b.line! || (a.file! < b.file! ? -1 : 1))[0] ?? outer[0];
}

/** Innermost first. Frames of modules that are not the answer's are left out. */
function placesIn(stack: string, modules: CompiledModule[]): Place[] {
  const maps = modules.map((module) => new TraceMap(module.sourceMap));
  return [...stack.matchAll(/^ {4}at #(\d+):([1-9]\d*):([1-9]\d*)$/gm)].flatMap((frame) => {
    const [id, line, column] = frame.slice(1).map(Number);
    if (id >= modules.length) return [];
    const original = originalPositionFor(maps[id], { line, column: column - 1 });
    return original.line === null ? [] : [{ file: modules[id].path, line: original.line }];
  });
}
