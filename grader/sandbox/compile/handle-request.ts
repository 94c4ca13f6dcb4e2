import { buildProgram } from './build-program';
import { listEdits } from './edits/list-edits';
import type { CompileReply, CompileRequest } from './program';
import { createCheckingWorkspace, findTypeProblems } from './type-check';
import { Workspace } from './workspace';

// Kept between requests, so that the standard library is parsed once.
let reading: Workspace | undefined;
let checking: Workspace | undefined;

export function handle(request: CompileRequest, restarted: boolean): CompileReply['value'] {
  if (restarted) reading = checking = undefined;
  if (request.kind === 'types') {
    return findTypeProblems((checking ??= createCheckingWorkspace()), request.files);
  }
  reading ??= new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });
  if (request.kind === 'edits') return listEdits(reading, request);
  return buildProgram(reading, request.source);
}
