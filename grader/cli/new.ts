import { join, resolve } from 'node:path';
import { scaffold } from '../authoring/scaffold';
import { type ExerciseKind, KINDS } from '../course/exercise';
import { packageRoot } from '../system/package-root';
import { UsageError } from '../system/usage-error';
import { oneOf } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { inertLine, print } from './terminal';

export const newCommand: Subcommand<{ kind?: ExerciseKind; out?: string }> = {
  name: 'new',
  operand: '<id>',
  flags: ['lang'],
  extend(command, say) {
    command.option(
      '--kind <kind>',
      say('scaffold.flag.kind', { allowed: KINDS }),
      oneOf('--kind', KINDS),
    );
    command.option('--out <folder>', say('scaffold.flag.out'));
  },
  async run([id], { kind = 'sampler', out = '.' }, { say }) {
    if (out === '') throw new UsageError('usage.emptyFlag', { flag: '--out' });
    const root = resolve(out);
    const paths = scaffold(id, kind, root, say);
    print(say('scaffold.written', { id, folder: inertLine(root) }));
    for (const path of paths) print(`  ${path}`);
    print();
    const guide = inertLine(join(packageRoot, 'docs', 'authoring.md'));
    print(say('scaffold.nextSteps', { id, guide }));
    return EXIT.done;
  },
};
