import { withinCpuLimit } from '../system/cpu-limit';
import { buildProgram } from './build-program';
import type { CompileReply, CompileRequest } from './requests';
import { createCheckingWorkspace, findTypeProblems } from './type-check';
import { Workspace } from './workspace';

// The compiler's own process, where a runaway type or a monstrous file harms nothing else.

// A hundred times what a student's files take, and ten times the first call of a cold process.
const CPU_SECONDS = 8;

let reading: Workspace | undefined;
let checking: Workspace | undefined;

function handle(request: CompileRequest, restarted: boolean): CompileReply['value'] {
  if (restarted) reading = checking = undefined;
  if (request.kind === 'types') {
    return findTypeProblems((checking ??= createCheckingWorkspace()), request.files);
  }
  reading ??= new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });
  return buildProgram(reading, request.source);
}

function answer(request: CompileRequest): CompileReply {
  try {
    return withinCpuLimit(CPU_SECONDS, (restarted) => handle(request, restarted)) ?? {};
  } catch (error) {
    return error instanceof RangeError ? {} : { fault: String((error as Error).stack) };
  }
}

process.on('message', (request: CompileRequest) => {
  // If the grader has gone there is no one to tell, and the closed channel ends this process.
  process.send?.(answer(request), undefined, undefined, () => {});
});
