import { join, resolve } from 'node:path';
import { scaffold } from '../authoring/scaffold';
import { type ExerciseKind, KINDS } from '../course/exercise';
import { packageRoot } from '../system/package-root';
import { UsageError } from '../system/usage-error';
import { EXIT, type Subcommand } from './subcommand';
import { inertLine, print } from './terminal';

export const newCommand: Subcommand<{ kind?: ExerciseKind; out?: string }> = {
  name: 'new',
  operand: '<id>',
  flags: ['lang'],
  extend(command, say) {
    command.option('--kind <kind>', say('scaffold.flag.kind', { allowed: KINDS }), parseKind);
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

function parseKind(value: string): ExerciseKind {
  const kind = KINDS.find((known) => known === value.toLowerCase());
  if (!kind) throw new UsageError('scaffold.badKind', { value, allowed: KINDS });
  return kind;
}
