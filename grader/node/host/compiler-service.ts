import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CompileRequest } from '../../core/host';
import { BytecodeLoader } from './bytecode';
import type { CompileReply } from './compiler-process';
import { withinCpuLimit } from './cpu-limit';
import { packageRoot } from './files';

// The compiler's own process, where a runaway type or a monstrous file harms nothing else.

// A hundred times what a student's files take, and ten times the first call of a cold process.
const CPU_SECONDS = 8;

// The compiler is a bundle of its own beside this one, so that its bytecode can be kept.
const loader = new BytecodeLoader('compiler');
const load = loader.requireFrom(__filename);
const { handle } = load('./compile-requests') as typeof import('../../core/compile-requests');
const mathTypes = readFileSync(join(packageRoot, 'dist', 'math.d.ts'), 'utf8');

function answer(request: CompileRequest): CompileReply {
  try {
    return withinCpuLimit(CPU_SECONDS, (restarted) => handle(request, mathTypes, restarted)) ?? {};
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
