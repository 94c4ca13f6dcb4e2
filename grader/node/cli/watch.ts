import { UsageError } from '../../core/common/errors';
import { sayError } from '../../core/common/explain';
import type { Say } from '../../core/common/wording';
import { SavedFiles } from '../classroom/submissions/saved-files';
import { colours, print, printError } from './terminal';

/** Checks now and after each save, until it is interrupted. */
export async function watchWork(
  path: string,
  out: string,
  check: () => Promise<unknown>,
  say: Say,
): Promise<never> {
  const files = new SavedFiles(path, out);
  try {
    for (let isFirst = true; ; isFirst = false) {
      try {
        await check();
      } catch (error) {
        // No save will mend a wrong call, but one may bring the first answer.
        const isWaiting = error instanceof UsageError && error.key === 'config.nothingToGrade';
        if (isFirst && !isWaiting) throw error;
        const fault = `${say('usage.fault')}\n${(error as Error).stack}`;
        printError(`montegrade: ${error instanceof UsageError ? sayError(error, say) : fault}`);
      }
      print(colours.dim(`\n${say('watch.waiting')}`));
      await files.nextChange();
      // Does nothing unless the output is a terminal.
      console.clear();
      print(colours.dim(`${say('watch.checking')}\n`));
    }
  } finally {
    files.close();
  }
}
