import { grade } from '../commands/grade';
import type { ClassStart, GradeOptions } from '../commands/options';
import { type ExportFlags, prepareExports } from '../output/ci/exporters';
import { concludeClass } from './describe-class';
import { RUN_FLAGS } from './flags';
import { progressPrinter } from './progress';
import type { Subcommand } from './subcommand';
import { print, printError } from './terminal';

export const gradeCommand: Subcommand<GradeOptions & ExportFlags> = {
  name: 'grade',
  operand: '<folder-or-zip>',
  flags: [...RUN_FLAGS, 'marking', 'out', 'shard', 'roster', 'overrides', 'templates', 'junit'],
  async run([path], flags, { say }) {
    const publish = prepareExports(flags, print);
    const onStart = (start: ClassStart): void => {
      print(say('terminal.starting', { ...start, layout: say(`intake.layout.${start.layout}`) }));
      print(say(`terminal.isolation.${start.isolation}`));
      const failure = start.bubblewrapFailure;
      if (failure) print(say('terminal.bubblewrapFailed', { failure }));
    };
    const hooks = {
      onStart,
      onProgress: progressPrinter(say),
      onFault: printError,
      onWait: () => printError(say('files.waiting')),
    };
    const report = await grade(path, { ...flags, ...hooks });
    publish({ results: report.results, say });
    return concludeClass(report, say);
  },
};
