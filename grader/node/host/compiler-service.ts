import { BytecodeLoader } from './bytecode';
import { withinCpuLimit } from './cpu-limit';
import type { CompileReply, CompileRequest } from '../../core/compiler/program';

// The compiler's own process, where a runaway type or a monstrous file harms nothing else.

// A hundred times what a student's files take, and ten times the first call of a cold process.
const CPU_SECONDS = 8;

const loader = new BytecodeLoader('compiler');
const load = loader.requireFrom(__filename);
const { handle } = load('../../core/compile-requests') as typeof import('../../core/compile-requests');

function answer(request: CompileRequest): CompileReply {
  try {
    return withinCpuLimit(CPU_SECONDS, (restarted) => handle(request, restarted)) ?? {};
  } catch (error) {
    return error instanceof RangeError ? {} : { fault: String((error as Error).stack) };
  }
}

process.on('message', (request: CompileRequest) => {
  const reply = answer(request);
  if (request.kind === 'types') loader.save();
  // If the grader has gone there is no one to tell, and the closed channel ends this process.
  process.send?.(reply, undefined, undefined, () => {});
});
