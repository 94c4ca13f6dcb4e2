import { buildProgram } from '../../compiler/build-program';
import { proposalSplices } from '../../compiler/count-proposals';
import type { Program } from '../../compiler/program';
import type { Workspace } from '../../compiler/workspace';
import type { Reading } from '../reading';
import { descendantsOf, Scope } from './scope';
import { type StrippedFile, stripTypes } from './strip-types';

/** An answer as the search sees it. Both lists are in the order of the program's modules. */
export interface ParsedAnswer {
  scopes: Scope[];
  stripped: StrippedFile[];
  /** What edits are made in. It counts steps in its own way, and has no use for source maps. */
  program: Program;
}

// Ten times a long answer. Listing edits takes time in proportion to the square of a function's length.
export const MOST_NODES = 6000;

/** Undefined for an answer that does not compile, or is too long to search. */
export function parseAnswer(
  workspace: Workspace,
  { source, parameters }: Reading,
): ParsedAnswer | undefined {
  const built = buildProgram(workspace, source);
  if (built.failure) return undefined;
  const parsed = workspace.load(source.files);
  const { modules } = built.value;
  const files = modules.map(
    ({ path }) => parsed[source.files.findIndex((one) => one.path === path)],
  );
  if (files.flatMap((file) => descendantsOf(file.compilerNode)).length > MOST_NODES)
    return undefined;
  const counting = source.countsProposals ? proposalSplices(parsed[0]) : [];
  const stripped = files.map((file, at) =>
    stripTypes(
      file.compilerNode,
      modules[at].imports.map(([specifier]) => specifier),
      counting.flatMap((one) => (one.file === file ? one.splices : [])),
    ),
  );
  return {
    scopes: files.map((file) => new Scope(file.compilerNode, parameters)),
    stripped,
    program: {
      ...built.value,
      modules: modules.map((module, at) => ({ ...module, code: stripped[at].code })),
    },
  };
}
