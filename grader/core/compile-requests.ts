import { buildProgram } from './compiler/build-program';
import { listEdits } from './repair/edits/list-edits';
import type { CompileReply, CompileRequest } from './compiler/program';
import { createCheckingWorkspace, findTypeProblems } from './compiler/type-check';
import { Workspace } from './compiler/workspace';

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
