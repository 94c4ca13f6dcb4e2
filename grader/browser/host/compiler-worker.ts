// The worker that holds TypeScript's compiler. It serves the grader and the editor.
import { callsOver } from '../../core/common/remote-calls';
import { handle } from '../../core/compile-requests';
import type { CompileRequest } from '../../core/host';
import type { LibraryTypes } from '../../core/report/lab-data';
import { type EditorRequest, EditorService } from './editor-service';
import { portToParent } from './port';

let types: LibraryTypes;
let editor: EditorService | undefined;

callsOver(portToParent(), {
  open: (given: LibraryTypes) => void (types = given),
  compile(request: CompileRequest) {
    try {
      return handle(request, types.math);
    } catch (error) {
      // The code is nested deeper than the compiler's stack. Firefox has its own name for that.
      if (['RangeError', 'InternalError'].includes((error as Error).name)) return undefined;
      throw error;
    }
  },
  typeNotes: ({ files }: EditorRequest) => (editor ??= new EditorService(types)).typeNotes(files),
  completions: ({ files, position }: EditorRequest) =>
    (editor ??= new EditorService(types)).completions(files, position),
});
