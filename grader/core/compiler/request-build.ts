import type { Attempt } from '../common/run-failure';
import type { CompileService } from '../host';
import type { Program, Source } from './program';

// A sampler is a page of code. This leaves room for large tables, and compiles in a second or two.
const MOST_CHARACTERS = 1_000_000;

/** Has the host's compiler build a source, unless it is too large to be sent there. */
export async function requestBuild(
  compiler: CompileService,
  source: Source,
): Promise<Attempt<Program>> {
  const file = source.files[0].path;
  if (source.files.reduce((size, { text }) => size + text.length, 0) > MOST_CHARACTERS) {
    return { failure: { kind: 'tooLarge', data: { limit: MOST_CHARACTERS }, file } };
  }
  const built = await compiler.compile({ kind: 'build', source });
  return built ?? { failure: { kind: 'tooComplex', data: {}, file } };
}
