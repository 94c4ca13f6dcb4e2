import { gradescope, type GradescopeOptions } from '../commands/handout/gradescope';
import { visibilityOption } from './autograde';
import { COURSE_FLAGS } from './flags';
import { printSummarised } from './handout';
import { EXIT, type Subcommand } from './subcommand';
import { paragraph, print, shortPath } from './terminal';

export const gradescopeCommand: Subcommand<GradescopeOptions> = {
  name: 'gradescope',
  flags: [...COURSE_FLAGS, 'seed', 'thorough', 'marking', 'cache', 'templates'],
  extend(command, say) {
    command.requiredOption('--out <file.zip>', say('help.flag.zipFile'));
    command.addOption(visibilityOption(say));
  },
  async run(_operands, flags, { say }) {
    const { out, maxScore, advice } = await gradescope({
      ...flags,
      onSummary: printSummarised,
    });
    print(paragraph(say('gradescope.written', { path: shortPath(out), maxScore }), 0));
    for (const text of advice) print(paragraph(say('terminal.note', { text }), 0));
    return EXIT.done;
  },
};
