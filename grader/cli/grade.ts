import { grade } from '../run/grade';
import type { ClassStart, GradeOptions } from '../run/options';
import { concludeClass } from './describe-class';
import { RUN_FLAGS } from './flags';
import { progressPrinter } from './progress';
import type { Subcommand } from './subcommand';
import { print, printError } from './terminal';

export const gradeCommand: Subcommand<GradeOptions> = {
  name: 'grade',
  operand: '<folder-or-zip>',
  flags: [...RUN_FLAGS, 'out', 'shard', 'roster', 'overrides', 'templates'],
  async run([path], flags, { say }) {
    const onStart = (start: ClassStart): void => {
      print(say('terminal.starting', { ...start, layout: say(`intake.layout.${start.layout}`) }));
      print(say(`terminal.isolation.${start.isolation}`));
    };
    const hooks = { onStart, onProgress: progressPrinter(say), onFault: printError };
    return concludeClass(await grade(path, { ...flags, ...hooks }), say);
  },
};
