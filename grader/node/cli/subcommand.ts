import type { Command } from 'commander';
import type { Say } from '../../core/common/wording';
import type { Compiler } from '../host/compiler-process';
import type { FlagName } from './flags';

export const EXIT = { done: 0, notPassed: 1, wrongCall: 2, fault: 3 } as const;

export interface Invocation {
  /** In the language of `--lang`, or else of the assignment. */
  say: Say;
  /** It takes longer to start than all else, so `check` finds it starting already. */
  compiler: Compiler;
}

/** One command. `help.command.<name>` describes it. */
export interface Subcommand<Flags = never> {
  name: string;
  /** In commander's notation, such as `<folder>`. */
  operand?: string;
  flags: FlagName[];
  /** Adds flags that no other command has. */
  extend?(command: Command, say: Say): void;
  /** Gives the exit status. */
  run(operands: string[], flags: Flags, invocation: Invocation): Promise<number>;
}
