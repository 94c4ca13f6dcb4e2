import { ts } from 'ts-morph';
import type { Splice } from '../../common/splice';
import { LOOP_TURN } from '../../compiler/program';
import { isAssignment } from './code';
import { declaredBy } from './reach';

const K = ts.SyntaxKind;

/** A file as JavaScript, with the place that each node of its source has in it. */
export interface StrippedFile {
  code: string;
  places: Map<ts.Node, { from: number; to: number }>;
}

const DROPPED_WORDS = [
  K.ExportKeyword,
  K.DefaultKeyword,
  K.PublicKeyword,
  K.PrivateKeyword,
  K.ProtectedKeyword,
  K.ReadonlyKeyword,
  K.OverrideKeyword,
  K.ExclamationToken,
];

/**
 * Turns TypeScript into CommonJS by leaving out its types, and counts a step at each loop turn and
 * call. Unlike the compiler it keeps track of every node, so that an edit of the source can be made
 * in the result without compiling again, which is fifty times faster. It serves the search alone:
 * a repair is confirmed on the compiler's own output.
 */
export function stripTypes(
  file: ts.SourceFile,
  linked: string[],
  counting: Splice[],
): StrippedFile {
  const { text } = file;
  const places: StrippedFile['places'] = new Map();
  const pending = counting.toSorted((left, right) => left.at - right.at);
  const exported: string[] = [];
  let code = '';
  let copied = /^#!.*/.exec(text)?.[0].length ?? 0;

  function copyTo(end: number): void {
    while (pending.length > 0 && pending[0].at <= end) {
      const { at, text: added, replaces = 0 } = pending.shift()!;
      code += text.slice(copied, Math.max(copied, at)) + added;
      copied = Math.max(copied, at + replaces);
    }
    code += text.slice(copied, Math.max(copied, end));
    copied = Math.max(copied, end);
  }

  function substitute(from: number, to: number, instead: string = ''): void {
    copyTo(from);
    code += instead;
    copied = to;
  }

  function visit(node: ts.Node): void {
    const start = node.getStart(file);
    exported.push(...exportsOf(node));
    const instead = substituteFor(node, linked);
    if (instead !== undefined) return substitute(start, node.end, instead);
    copyTo(start);
    const [before, after] = meterOf(node);
    code += before;
    const from = code.length;
    if (ts.isExportAssignment(node)) {
      const target = node.isExportEquals ? 'module.exports' : 'exports.default';
      substitute(start, node.expression.pos, `${target} =`);
    }
    if (ts.isTypeAssertionExpression(node)) copied = node.expression.pos;
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent))
      substitute(start, start + 1, `{${LOOP_TURN}();`);
    visitChildren(node);
    if (ts.isNonNullExpression(node)) copied = node.end;
    copyTo(node.end);
    places.set(node, { from, to: code.length });
    code += after;
  }

  function visitChildren(node: ts.Node): void {
    const { type, typeParameters, typeArguments } = node as Typed;
    const visitChild = (child: ts.Node): void => {
      if (child !== type) visit(child);
      else if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) copied = node.end;
      // A type begins right after its colon.
      else if (!ts.isTypeAssertionExpression(node)) substitute(type.pos - 1, type.end);
    };
    ts.forEachChild(node, visitChild, (list) => {
      if (list !== typeParameters && list !== typeArguments) list.forEach(visitChild);
      else substitute(list.pos - 1, text.indexOf('>', list.end) + 1);
    });
  }

  file.statements.forEach(visit);
  copyTo(text.length);
  return { code: `${code}\n;${exported.join('')}`, places };
}

interface Typed {
  type?: ts.Node;
  typeParameters?: ts.NodeArray<ts.Node>;
  typeArguments?: ts.NodeArray<ts.Node>;
}

// Built-in methods whose work grows with the list, and in which no step would be counted.
const BULK_METHODS =
  /^(fill|slice|splice|concat|sort|toSorted|reverse|indexOf|lastIndexOf|includes|join|flat)$/;

/** Whether this is a list that a built-in goes through from end to end. */
export function isGoneThrough(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSpreadElement(parent)) return !ts.isIdentifier(node) || !isAssigned(parent.parent);
  if (ts.isNewExpression(node)) return /^(Float|Int|Uint)\d+Array$/.test(node.expression.getText());
  return (
    ts.isPropertyAccessExpression(parent) &&
    parent.expression === node &&
    node.kind !== K.SuperKeyword &&
    BULK_METHODS.test(parent.name.text) &&
    ts.isCallExpression(parent.parent)
  );
}

const isAssigned = (node: ts.Node): boolean =>
  isAssignment(node.parent) && node.parent.left === node;

/** What goes around the body of a loop or of an arrow function without braces, or around a list. */
function meterOf(node: ts.Node): [before: string, after: string] {
  const { parent } = node;
  if (ts.isIterationStatement(parent, false) && parent.statement === node)
    return [`{${LOOP_TURN}();`, '}'];
  const isBareBody = ts.isArrowFunction(parent) && parent.body === node && !ts.isBlock(node);
  if (isBareBody) return [`(${LOOP_TURN}(), `, ')'];
  // A list is counted before room is made for it, so that an edit of its length cannot fill the memory.
  const isMaker =
    (ts.isNewExpression(parent) || ts.isCallExpression(parent)) &&
    /^(\w+\d)?Array$/.test(parent.expression.getText());
  if (isMaker && parent.arguments?.[0] === node && !ts.isSpreadElement(node))
    return [` ${LOOP_TURN}({ length: `, '}).length'];
  return isGoneThrough(node) ? [` ${LOOP_TURN}(`, ')'] : ['', ''];
}

const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((word) => word.kind === kind);

function isTypeOnly(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    hasModifier(node, K.DeclareKeyword) ||
    (ts.isFunctionDeclaration(node) && !node.body)
  );
}

/** What stands for a node that is not copied, if it is one. */
function substituteFor(node: ts.Node, linked: string[]): string | undefined {
  if (isTypeOnly(node)) return ';';
  if (node.kind === K.QuestionToken)
    return ts.isConditionalExpression(node.parent) ? undefined : '';
  if (ts.isHeritageClause(node) && node.token === K.ImplementsKeyword) return '';
  if (ts.isEnumDeclaration(node)) return ts.transpile(node.getText().replace(/^export/, ''));
  if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) {
    return DROPPED_WORDS.includes(node.kind) ? '' : undefined;
  }
  const specifier = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text;
  if (specifier === undefined || !linked.includes(specifier)) return ';';
  const loaded = `require(${JSON.stringify(specifier)})`;
  if (ts.isExportDeclaration(node)) return `Object.assign(exports, ${loaded});`;
  const { name, namedBindings: names } = node.importClause ?? {};
  const bindings = !names
    ? []
    : ts.isNamespaceImport(names)
      ? [`${names.name.text} = ${loaded}`]
      : names.elements.map(
          (one) => `${one.name.text} = ${loaded}.${(one.propertyName ?? one.name).text}`,
        );
  if (name) bindings.push(`${name.text} = ${loaded}.default ?? ${loaded}`);
  return bindings.length > 0 ? `const ${bindings.join(', ')};` : `${loaded};`;
}

/** The statements that make a node's exports, to be run at the end of its file. */
function exportsOf(node: ts.Node): string[] {
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
    return node.exportClause.elements.map(({ name, propertyName = name }) => {
      const value = node.moduleSpecifier ? `exports.${propertyName.text}` : propertyName.text;
      // The name may be that of a type.
      return `if (typeof ${value} !== 'undefined') exports.${name.text} = ${value};`;
    });
  }
  if (!hasModifier(node, K.ExportKeyword) || isTypeOnly(node)) return [];
  const isDefault = hasModifier(node, K.DefaultKeyword);
  return declaredBy(node).map((name) => `exports.${isDefault ? 'default' : name} = ${name};`);
}
