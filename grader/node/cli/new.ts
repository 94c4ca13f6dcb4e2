import { join, resolve } from 'node:path';
import { UsageError } from '../../core/common/errors';
import type { ExerciseKind } from '../../core/common/exercise';
import { inertLine } from '../../core/common/text';
import { KIND_NAMES } from '../../core/kinds/list';
import { scaffold, scaffoldFrom } from '../commands/scaffold';
import { packageRoot } from '../host/files';
import { oneOf } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { print } from './terminal';

export const newCommand: Subcommand<{ kind?: ExerciseKind; from?: string; out?: string }> = {
  name: 'new',
  operand: '<id>',
  flags: ['lang'],
  extend(command, say) {
    command.option(
      '--kind <kind>',
      say('scaffold.flag.kind', { allowed: KIND_NAMES }),
      oneOf('--kind', KIND_NAMES),
    );
    command.option('--from <id>', say('scaffold.flag.from'));
    command.option('--out <folder>', say('scaffold.flag.out'));
  },
  async run([id], { kind, from, out = '.' }, { say }) {
    if (from === '') throw new UsageError('usage.emptyFlag', { flag: '--from' });
    if (from && kind) throw new UsageError('scaffold.kindAndFrom');
    if (out === '') throw new UsageError('usage.emptyFlag', { flag: '--out' });
    const root = resolve(out);
    const paths = from ? scaffoldFrom(id, from, root) : scaffold(id, kind ?? 'sampler', root, say);
    print(say('scaffold.written', { id, folder: inertLine(root) }));
    for (const path of paths) print(`  ${path}`);
    print();
    const guide = inertLine(join(packageRoot, 'docs', 'writing-exercises.md'));
    print(say('scaffold.nextSteps', { id, guide }));
    return EXIT.done;
  },
};
