import { ts } from 'ts-morph';
import type { Category } from '../reading';
import { isAccess, isAssignment, isNegation, operatorOf, withoutParentheses } from './code';

export interface Variable {
  name: string;
  category: Category;
  declaration: ts.Declaration;
}

const LIST_MAKERS = /^(map|filter|slice|concat|fill|from|sort|toSorted|reverse|flat|Array|push)$/;
const ARITHMETIC = ['+', '-', '*', '/', '%', '**', '^'];

export function descendantsOf(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    found.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return found;
}

/** The last name of what is called: `sqrt` for `Math.sqrt(x)`. */
export function calleeOf({ expression }: ts.CallExpression): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) ? name.text : '';
}

/** Whether this identifier stands for the value of a variable, and is not just a name. */
export function isRead(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.NamedDeclaration & { propertyName?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return parent.name !== node && parent.propertyName !== node;
}

/** The names that one file declares, where each is in scope, and what each holds. */
export class Scope {
  readonly nodes: ts.Node[];
  private readonly categories = new Map<string, Category>();
  private readonly visible = new Map<ts.Node, Variable[]>();
  private readonly declared = new Map<ts.Node, Variable[]>();

  /** `parameters` are those of the exercise's cases. */
  constructor(
    readonly file: ts.SourceFile,
    readonly parameters: Record<string, Category>,
  ) {
    this.nodes = descendantsOf(file);
    for (const node of this.nodes) this.noteCategory(node);
    for (const node of this.nodes) this.noteDeclaration(node);
  }

  /** The variables that code at this node may use, the innermost first. */
  variablesAt(node: ts.Node, category?: Category): Variable[] {
    if (!this.visible.has(node)) this.visible.set(node, this.findVariables(node));
    const all = this.visible.get(node)!;
    return category ? all.filter((variable) => variable.category === category) : all;
  }

  private findVariables(node: ts.Node): Variable[] {
    const found = new Map<string, Variable>();
    let isDeferred = false;
    for (let block: ts.Node = node; block; block = block.parent) {
      for (const variable of this.declared.get(block) ?? []) {
        const { name, declaration } = variable;
        const isReady = declaration.end <= node.pos || ts.isFunctionDeclaration(declaration);
        if ((isReady || isDeferred) && !found.has(name)) found.set(name, variable);
      }
      isDeferred ||= ts.isFunctionLike(block) && ts.isSourceFile(block.parent);
    }
    return [...found.values()];
  }

  variableOf(name: ts.Identifier): Variable | undefined {
    return this.variablesAt(name).find((variable) => variable.name === name.text);
  }

  /** The numbers that code at this node could name: variables, parameters and lengths. */
  termsAt(node: ts.Node): string[] {
    const fields = Object.keys(this.parameters).filter((one) => this.parameters[one] === 'number');
    return this.variablesAt(node).flatMap(({ name, category, declaration }) => {
      if (category === 'list') return [`${name}.length`];
      const isParams = category === 'object' && ts.isParameter(declaration);
      return isParams
        ? fields.map((field) => `${name}.${field}`)
        : category === 'number'
          ? [name]
          : [];
    });
  }

  categoryOf(expression: ts.Node): Category | undefined {
    const node = withoutParentheses(expression);
    if (ts.isNumericLiteral(node) || isNegation(node)) return 'number';
    if (ts.isIdentifier(node)) return this.categories.get(node.text) ?? this.parameter(node.text);
    if (ts.isPropertyAccessExpression(node)) return this.parameter(node.name.text);
    if (ts.isElementAccessExpression(node)) return 'number';
    if (ts.isConditionalExpression(node)) return this.categoryOf(node.whenTrue);
    if (ts.isFunctionLike(node)) return 'function';
    if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return 'list';
    if (ts.isObjectLiteralExpression(node)) return 'object';
    if (ts.isCallExpression(node)) return LIST_MAKERS.test(calleeOf(node)) ? 'list' : 'number';
    if (ts.isBinaryExpression(node))
      return ARITHMETIC.includes(operatorOf(node)) ? 'number' : 'flag';
    const isBoolean = [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(node.kind);
    return isBoolean ? 'flag' : undefined;
  }

  /** Whether this expression is a number that is read, so that another could stand in its place. */
  isNumber(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isParenthesizedExpression(node) || (ts.isIdentifier(node) && !isRead(node)))
      return false;
    const isOwner = (isAccess(parent) || ts.isCallExpression(parent)) && parent.expression === node;
    const isWritten =
      (isAssignment(parent) && parent.left === node) ||
      (ts.isPrefixUnaryExpression(parent) && !isNegation(parent)) ||
      ts.isPostfixUnaryExpression(parent);
    const isUnused = ts.isExpressionStatement(parent) || ts.isSpreadElement(parent);
    return !isOwner && !isWritten && !isUnused && this.categoryOf(node) === 'number';
  }

  /** Whether evaluating this takes a uniform. */
  isRandom(node: ts.Node): boolean {
    return descendantsOf(node).some(
      (one) => ts.isIdentifier(one) && /^(rng|random)$/.test(one.text),
    );
  }

  private parameter(name: string): Category {
    return Object.hasOwn(this.parameters, name) ? this.parameters[name] : 'number';
  }

  private noteCategory(node: ts.Node): void {
    if (!ts.isIdentifier(node)) return;
    const { parent, text } = node;
    const isOwner = (parent as ts.CallExpression).expression === node;
    if (text === 'rng' || (ts.isCallExpression(parent) && isOwner))
      this.categories.set(text, 'function');
    else if (ts.isFunctionDeclaration(parent) || ts.isImportSpecifier(parent)) {
      this.categories.set(text, 'function');
    } else if (ts.isPropertyAccessExpression(parent) && isOwner) {
      const field = parent.name.text;
      const isList = field === 'length' || ts.isCallExpression(parent.parent);
      if (!/^to(Fixed|Precision)$/.test(field))
        this.categories.set(text, isList ? 'list' : 'object');
    } else if (
      isOwner &&
      (isAccess(parent) || ts.isSpreadElement(parent) || ts.isForOfStatement(parent))
    ) {
      this.categories.set(text, 'list');
    } else if (ts.isVariableDeclaration(parent) && parent.name === node && parent.initializer) {
      if (!this.categories.has(text))
        this.categories.set(text, this.categoryOf(parent.initializer) ?? 'number');
    } else if (/^_?params$/.test(text)) this.categories.set(text, 'object');
  }

  private noteDeclaration(node: ts.Node): void {
    const isDeclaration =
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isBindingElement(node) ||
      ts.isFunctionDeclaration(node) ||
      (ts.isImportSpecifier(node) && /^[a-z]/.test(node.name.text));
    if (!isDeclaration || !node.name || !ts.isIdentifier(node.name)) return;
    const block = ts.findAncestor(
      node.parent,
      (one) =>
        ts.isBlock(one) ||
        ts.isSourceFile(one) ||
        ts.isFunctionLike(one) ||
        ts.isIterationStatement(one, false),
    )!;
    const variable = {
      name: node.name.text,
      category: this.categoryOf(node.name)!,
      declaration: node,
    };
    this.declared.set(block, [...(this.declared.get(block) ?? []), variable]);
  }
}

/** Whether this name, or this field of an object, is one of the exercise's parameters. */
export const isParameter = (term: string, { parameters }: Scope): boolean =>
  Object.hasOwn(parameters, term.split('.').at(-1)!);
