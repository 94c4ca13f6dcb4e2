import { merge, type MergeOptions } from '../run/merge';
import { concludeClass } from './describe-class';
import type { Subcommand } from './subcommand';

export const mergeCommand: Subcommand<MergeOptions> = {
  name: 'merge',
  operand: '<folders...>',
  flags: ['out', 'assignment', 'exercises', 'roster', 'templates', 'lang'],
  run: async (folders, flags, { say }) => concludeClass(merge(folders, flags), say),
};
