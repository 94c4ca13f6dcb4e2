import { Node, type SourceFile as ParsedFile, SyntaxKind, type ts } from 'ts-morph';
import { COUNT_CALLS, LOOP_TURN, NOTE_THROW } from './program';

/** Puts `text` at a position, in place of `replaces` characters. No edit adds or removes a line. */
export interface Edit {
  at: number;
  text: string;
  replaces?: number;
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((left, right) => left.at - right.at)) {
    result += text.slice(copied, edit.at) + edit.text;
    copied = edit.at + (edit.replaces ?? 0);
  }
  return result + text.slice(copied);
}

/** Makes a loop count its turns, so that an endless one stops at the same point on any machine. */
export function meterLoop(loop: ts.IterationStatement): Edit[] {
  // `pos` is where the loop's head ends, so the call stays on the line that a message should name.
  const { pos, end } = loop.statement;
  return [
    { at: pos, text: `{${LOOP_TURN}();` },
    { at: end, text: '}' },
  ];
}

/** A thrown string or number has no stack, so the place is noted as it is thrown. */
export function noteThrow({ expression }: ts.ThrowStatement): Edit[] {
  return [
    { at: expression.pos, text: ` ${NOTE_THROW}((` },
    { at: expression.end, text: '))' },
  ];
}

/** The declaration behind the entry's `propose`, through any aliases and re-exports. */
export function findProposal(entry: ParsedFile): Node | undefined {
  const local = entry.getFunction('propose') ?? entry.getVariableDeclaration('propose');
  // The plain case needs no type checker.
  if (local?.hasExportKeyword()) return local;
  return entry.getExportedDeclarations().get('propose')?.[0] ?? local;
}

/** Rebinds the declared name to a counting wrapper, so that plain calls to it are counted. */
export function countProposals(declaration: Node): Edit[] {
  if (Node.isFunctionDeclaration(declaration)) {
    const name = declaration.getName();
    const first = declaration.getSourceFile().getStatements()[0];
    const text = `${name} = ${COUNT_CALLS}(${name}, exports);`;
    return name === undefined ? [] : [{ at: first.getStart(), text }];
  }
  const value = Node.isVariableDeclaration(declaration) && declaration.getInitializer();
  if (value) {
    return [
      { at: value.getStart(), text: `${COUNT_CALLS}(` },
      { at: value.getEnd(), text: ')' },
    ];
  }
  const statement = declaration.getFirstAncestorByKind(SyntaxKind.VariableStatement);
  if (!Node.isBindingElement(declaration) || statement === undefined) return [];
  const [keyword] = statement.getDeclarationKindKeywords();
  const name = declaration.getName();
  return [
    { at: keyword.getStart(), text: 'let', replaces: keyword.getWidth() },
    { at: statement.getEnd(), text: `;${name} = ${COUNT_CALLS}(${name});` },
  ];
}
