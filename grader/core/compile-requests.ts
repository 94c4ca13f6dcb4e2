import { buildProgram } from './compiler/build-program';
import { createTypingWorkspace, findTypeProblems } from './compiler/type-check';
import { Workspace } from './compiler/workspace';
import type { CompileOutputs, CompileRequest } from './host';
import { listEdits } from './repair/edits/list-edits';

// Kept between requests, so that the standard library is parsed once.
let reading: Workspace | undefined;
let typing: Workspace | undefined;

/**
 * Does all the work that needs TypeScript's compiler. `mathTypes` is the declaration file of
 * `montegrade/math`. After an interruption, `restarted` drops what may be half made.
 */
export function handle(
  request: CompileRequest,
  mathTypes: string,
  restarted: boolean = false,
): CompileOutputs[CompileRequest['kind']] {
  if (restarted) reading = typing = undefined;
  if (request.kind === 'types') {
    return findTypeProblems((typing ??= createTypingWorkspace(mathTypes)), request.files);
  }
  reading ??= new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });
  if (request.kind === 'edits') return listEdits(reading, request);
  return buildProgram(reading, request.source);
}
