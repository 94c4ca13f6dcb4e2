import { ts } from 'ts-morph';
import type { Splice } from '../common/splice';
import { LOOP_TURN, NOTE_THROW, RESERVED_PREFIX } from './program';

export interface Import {
  /** Undefined for `import()`, which is never allowed. */
  specifier?: string;
  node: ts.Node;
}

/** What the restrictions and the instrumentation need to know of one file. */
export interface Survey {
  imports: Import[];
  loops: ts.IterationStatement[];
  throws: ts.ThrowStatement[];
  reserved?: ts.Identifier;
}

/** One walk over the compiler's own nodes: wrapping each in ts-morph would triple its cost. */
export function survey(file: ts.SourceFile): Survey {
  const found: Survey = { imports: [], loops: [], throws: [] };
  function visit(node: ts.Node): void {
    if (ts.isIterationStatement(node, false)) found.loops.push(node);
    if (ts.isThrowStatement(node)) found.throws.push(node);
    if (ts.isIdentifier(node) && node.text.startsWith(RESERVED_PREFIX)) found.reserved ??= node;
    const source = importSource(node);
    if (source && ts.isStringLiteralLike(source)) {
      found.imports.push({ specifier: source.text, node });
    }
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      found.imports.push({ node });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}

function importSource(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  const isRequire =
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'require';
  return isRequire && node.arguments.length === 1 ? node.arguments[0] : undefined;
}

/** Makes a loop count its turns, so that an endless one stops at the same point on any machine. */
export function meterLoop(loop: ts.IterationStatement): Splice[] {
  // `pos` is where the loop's head ends, so the call stays on the line that a message should name.
  const { pos, end } = loop.statement;
  return [
    { at: pos, text: `{${LOOP_TURN}();` },
    { at: end, text: '}' },
  ];
}

/** A thrown string or number has no stack, so the place is noted as it is thrown. */
export function noteThrow({ expression }: ts.ThrowStatement): Splice[] {
  return [
    { at: expression.pos, text: ` ${NOTE_THROW}((` },
    { at: expression.end, text: '))' },
  ];
}
