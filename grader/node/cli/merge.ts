import { merge, type MergeOptions } from '../commands/merge';
import { type ExportFlags, prepareExports } from '../output/ci/exporters';
import { concludeClass } from './describe-class';
import type { Subcommand } from './subcommand';
import { print, printError } from './terminal';

export const mergeCommand: Subcommand<MergeOptions & ExportFlags> = {
  name: 'merge',
  operand: '<folders...>',
  flags: ['out', 'assignment', 'exercises', 'roster', 'templates', 'lang', 'junit'],
  async run(folders, flags, { say }) {
    const publish = prepareExports(flags, print);
    const report = merge(folders, { ...flags, onWait: () => printError(say('files.waiting')) });
    publish({ results: report.results, say });
    return concludeClass(report, say);
  },
};
