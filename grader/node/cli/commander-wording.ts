import type { Command, CommanderError } from 'commander';
import { UsageError } from '../../core/common/errors';
import type { Say } from '../../core/common/wording';

/** Has commander's help in the user's language, and leaves its errors for `wrongCallOf` to word. */
export function withWording(program: Command, version: string, say: Say): Command {
  return program
    .description(say('help.program'))
    .version(version, undefined, say('help.flag.version'))
    .helpOption(undefined, say('help.flag.help'))
    .helpCommand('help [command]', say('help.command.help'))
    .configureHelp({ styleTitle: (title) => say(`help.heading.${title.slice(0, -1)}`) })
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

const PHRASES = new Map([
  ['commander.unknownCommand', 'usage.unknownCommand'],
  ['commander.unknownOption', 'usage.unknownFlag'],
  ['commander.missingArgument', 'usage.missingOperand'],
  ['commander.excessArguments', 'usage.extraOperands'],
  ['commander.optionMissingArgument', 'usage.missingValue'],
  ['commander.missingMandatoryOptionValue', 'usage.missingFlag'],
]);

/** Commander gives the names at fault only inside its English message. */
export function wrongCallOf({ code, message }: CommanderError): UsageError {
  const name = /'([^]*)'/.exec(message)?.[1];
  const nearest = /\n\(Did you mean (?:one of )?(.*)\?\)$/.exec(message)?.[1];
  return new UsageError(PHRASES.get(code) ?? 'usage.wrongCall', { name, nearest, message });
}
