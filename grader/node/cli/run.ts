import { dirname } from 'node:path';
import { inert } from '../../core/common/text';
import type { CheckOptions } from '../commands/options';
import { runScratchpad } from '../commands/run';
import { EXIT, type Subcommand } from './subcommand';
import { paragraph, placedIn, print, shortPath } from './terminal';

export const runCommand: Subcommand<CheckOptions> = {
  name: 'run',
  operand: '<file>',
  flags: ['assignment', 'exercises', 'lang', 'seed', 'out', 'templates'],
  async run([path], flags, { compiler }) {
    const { output, failure, notice, page, say } = await runScratchpad(compiler, path, flags);
    if (output) print(inert(output).trimEnd());
    if (failure) print(paragraph(placedIn(dirname(path), failure), 0));
    if (notice) print(notice);
    if (page) print(say('scratchpad.page', { path: shortPath(page) }));
    return failure ? EXIT.notPassed : EXIT.done;
  },
};
