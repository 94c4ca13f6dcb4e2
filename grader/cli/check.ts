import type { Results } from '../results/results';
import { checkWith } from '../run/check';
import type { CheckOptions } from '../run/options';
import { describeCheck } from './describe-check';
import { RUN_FLAGS } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { print, printError } from './terminal';

export const checkCommand: Subcommand<CheckOptions> = {
  name: 'check',
  operand: '[folder-or-file]',
  flags: [...RUN_FLAGS, 'out', 'templates'],
  async run([path = '.'], flags, { say, compiler }) {
    const report = await checkWith(compiler, path, { ...flags, onFault: printError });
    print(describeCheck(report, say));
    return statusOf(report.results);
  },
};

function statusOf({ students: [{ exercises }] }: Results): number {
  if (exercises.some(({ score }) => score === null)) return EXIT.fault;
  return exercises.every(({ status }) => status === 'pass') ? EXIT.done : EXIT.notPassed;
}
