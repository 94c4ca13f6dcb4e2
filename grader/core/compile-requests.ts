import { buildProgram } from './compiler/build-program';
import { writtenTokens } from './compiler/tokens';
import { createTypingWorkspace, findTypeProblems } from './compiler/type-check';
import { Workspace } from './compiler/workspace';
import type { CompileOutputs, CompileRequest } from './host';
import { listEdits } from './repair/edits/list-edits';
import { mendHabits } from './repair/habits/mend-habits';
import { outlineOf } from './repair/syntax/outline';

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
  if (request.kind === 'tokens') return request.texts.map(writtenTokens);
  if (request.kind === 'types') {
    return findTypeProblems((typing ??= createTypingWorkspace(mathTypes)), request.files);
  }
  reading ??= new Workspace({ skipLoadingLibFiles: true, compilerOptions: { noLib: true } });
  if (request.kind === 'habits') return mendHabits(reading, request);
  if (request.kind === 'outline') return outlineOf(reading, request);
  if (request.kind === 'edits') return listEdits(reading, request);
  return buildProgram(reading, request.source);
}
