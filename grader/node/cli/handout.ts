import { handout, type HandoutOptions } from '../commands/handout/handout';
import { COURSE_FLAGS } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { paragraph, print, shortPath } from './terminal';

export const printSummarised: HandoutOptions['onSummary'] = ({ id, done, total }) =>
  print(`[${done}/${total}] ${id}`);

export const handoutCommand: Subcommand<HandoutOptions> = {
  name: 'handout',
  flags: [...COURSE_FLAGS, 'thorough', 'marking', 'cache', 'templates'],
  extend: (command, say) =>
    command.requiredOption('--out <folder>', say('help.flag.handoutFolder')),
  async run(_operands, flags, { say }) {
    const { out, ids, kept } = await handout({ ...flags, onSummary: printSummarised });
    print(paragraph(say('handout.written', { path: shortPath(out), count: ids.length }), 0));
    if (kept.length > 0) print(paragraph(say('handout.kept', { kept }), 0));
    return EXIT.done;
  },
};
