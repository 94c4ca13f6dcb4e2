import { lab, type LabOptions } from '../commands/lab/lab';
import { LAB_FILE } from '../commands/lab/lab-page';
import { COURSE_FLAGS } from './flags';
import { printSummarised } from './handout';
import { EXIT, type Subcommand } from './subcommand';
import { paragraph, print, shortPath } from './terminal';

export const labCommand: Subcommand<LabOptions> = {
  name: 'lab',
  flags: [...COURSE_FLAGS, 'thorough', 'marking', 'cache', 'templates'],
  extend(command, say) {
    command.option('--out <file.html>', say('help.flag.labFile'), LAB_FILE);
    command.option('--solutions', say('help.flag.solutions'));
  },
  async run(_operands, flags, { say }) {
    const { out, ids, bytes } = await lab({
      ...flags,
      onSummary: process.stdout.isTTY ? printSummarised : undefined,
    });
    print(say('lab.path', { path: shortPath(out) }));
    print(
      paragraph(
        say('lab.written', {
          count: ids.length,
          megabytes: bytes / 1e6,
          solutions: flags.solutions,
        }),
        0,
      ),
    );
    return EXIT.done;
  },
};
