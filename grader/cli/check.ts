import { type ExportFlags, prepareExports } from '../ci/exporters';
import type { Results } from '../results/results';
import { checkWith } from '../run/check';
import { type CheckOptions, DEFAULT_OUT } from '../run/options';
import { describeCheck } from './describe-check';
import { RUN_FLAGS } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { print, printError } from './terminal';
import { watchWork } from './watch';

export const checkCommand: Subcommand<CheckOptions & ExportFlags & { watch?: boolean }> = {
  name: 'check',
  operand: '[folder-or-file]',
  flags: [...RUN_FLAGS, 'out', 'templates', 'junit', 'watch'],
  async run([path = '.'], flags, { say, compiler }) {
    const publish = prepareExports(flags, print);
    async function checkOnce(): Promise<number> {
      const report = await checkWith(compiler, path, { ...flags, onFault: printError });
      print(describeCheck(report, say));
      publish({ ...report, say });
      return statusOf(report.results);
    }
    return flags.watch ? watchWork(path, flags.out ?? DEFAULT_OUT, checkOnce, say) : checkOnce();
  },
};

function statusOf({ students: [{ exercises }] }: Results): number {
  if (exercises.some(({ score }) => score === null)) return EXIT.fault;
  return exercises.every(({ status }) => status === 'pass') ? EXIT.done : EXIT.notPassed;
}
