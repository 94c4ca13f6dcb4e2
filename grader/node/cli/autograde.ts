import { existsSync, readFileSync, rmSync } from 'node:fs';
import { Option } from 'commander';
import { UsageError } from '../../core/common/errors';
import type { Say } from '../../core/common/wording';
import { totalText } from '../../core/report/feedback';
import { gradeOne } from '../commands/grade-one';
import type { CheckOptions } from '../commands/options';
import { explainingFailure, writeWhole } from '../host/files';
import { gradescopeResults, VISIBILITIES, type Visibility } from '../output/ci/gradescope-results';
import { COURSE_FLAGS, oneOf } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { print, printError } from './terminal';

export const visibilityOption = (say: Say): Option =>
  new Option(
    '--visibility <when>',
    say('help.flag.visibility', { allowed: VISIBILITIES }),
  ).argParser(oneOf('--visibility', VISIBILITIES));

export const autogradeCommand: Subcommand<CheckOptions & { out: string; visibility?: Visibility }> =
  {
    name: 'autograde',
    operand: '<submission>',
    flags: [...COURSE_FLAGS, 'seed', 'thorough', 'marking', 'cache'],
    extend(command, say) {
      command.requiredOption('--out <file>', say('help.flag.resultsFile'));
      command.addOption(visibilityOption(say));
    },
    async run([path], flags, { say, compiler }) {
      explainingFailure(flags.out, () => removeEarlierResults(flags.out));
      const results = await gradeOne(compiler, path, { ...flags, onFault: printError });
      const content = gradescopeResults({ results, say }, flags.visibility ?? 'visible');
      if (content) writeWhole(flags.out, `${JSON.stringify(content, null, 2)}\n`);
      print(totalText(results.students[0], say));
      return content ? EXIT.done : EXIT.fault;
    },
  };

/** If this run fails, an earlier one's mark must not be taken for its own. */
function removeEarlierResults(path: string): void {
  if (!existsSync(path)) return;
  if (!/^\s*$|"stdout_visibility"/.test(readFileSync(path, 'utf8'))) {
    throw new UsageError('gradescope.notOurs', { path });
  }
  rmSync(path);
}
