import { ts } from 'ts-morph';
import { groupBy } from '../../../common/group-by';
import { operatorOf } from '../../syntax/code';
import { isBlock } from '../../syntax/statements';
import { before, instead, mend, type Mend } from '../mend';
import {
  blockOf,
  contains,
  functionOf,
  isWritten,
  listOfDeclaration,
  ownerOf,
  type TreeRule,
} from './tree';

const keywordOf = (list: ts.VariableDeclarationList): ts.Node => list.getFirstToken()!;

/** Variables that are not declared, or not where they are used. */
export const undeclaredVariables: TreeRule = function* (tree) {
  for (const uses of groupBy(
    tree.unbound,
    (use) => `${use.text} ${outermostOf(use).pos}`,
  ).values()) {
    const [first] = uses;
    const name = first.text;
    const inner = tree
      .declarationsNamed(name)
      .filter(
        (one) => listOfDeclaration(one) && contains(ownerOf(one), first) && one.pos < first.pos,
      );
    const written = uses.find(isWritten);
    const isSetFirst = written === first && operatorOf(first.parent) === '=';
    if (inner.length > 0 && !isSetFirst) {
      // `var` does what a declaration before the block would, and moves no line.
      for (const one of inner)
        yield mend('outOfBlock', one, [instead(keywordOf(listOfDeclaration(one)!), 'var')], {
          name,
        });
    } else if (written && !(Object.hasOwn(tree.reading.parameters, name) && !isSetFirst)) {
      // A name that the top level sets is declared there, for all the functions.
      const isGlobal = tree.unbound.some(
        (one) => one.text === name && isWritten(one) && ownerOf(one) === tree.file,
      );
      if (!isGlobal || ownerOf(written) === tree.file) yield* declared(written, uses);
    }
  }
};

const outermostOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, (one) => ts.isFunctionLike(one) && ts.isSourceFile(ownerOf(one))) ??
  node.getSourceFile();

function* declared(written: ts.Identifier, uses: ts.Identifier[]): Iterable<Mend> {
  const { parent, text: name } = written;
  const isLoopVariable = ts.isForInStatement(parent) || ts.isForOfStatement(parent);
  const place = isLoopVariable ? parent : parent.parent;
  const isHead = ts.isForStatement(place) && place.initializer === parent;
  if (
    isLoopVariable ||
    (operatorOf(parent) === '=' && (isHead || ts.isExpressionStatement(place)))
  ) {
    const block = ts.isExpressionStatement(place) ? place.parent : place;
    const isLocal =
      (isBlock(block) || block === place) &&
      uses.every((use) => contains(block, use) && use.pos >= written.pos);
    yield mend('undeclared', written, [before(written, isLocal ? 'let ' : 'var ')], { name });
    return;
  }
  const statement = ts.findAncestor(written, (one) => !!one.parent && isBlock(one.parent))!;
  yield mend('undeclared', written, [before(statement, `var ${name}; `)], { name });
}

/** Constants that change, and names that are declared twice. */
export const wrongDeclarations: TreeRule = function* (tree) {
  for (const declaration of tree.declarations) {
    const list = listOfDeclaration(declaration);
    if (!list) continue;
    const name = declaration.name.text;
    const uses = tree.usesOf(declaration);
    const isPlain = ts.isVariableDeclaration(declaration);
    const { initializer } = declaration as ts.VariableDeclaration;
    const isOnly = isPlain && list.declarations.length === 1 && initializer;
    const earlier = tree
      .declarationsNamed(name)
      .find((one) => blockOf(one) === blockOf(declaration))!;
    const isAgain = earlier !== declaration && !functionOf(earlier);
    // `let s = s + x` reads the new variable, before it has a value.
    const readsItself =
      isOnly && uses.some((use) => contains(initializer, use) && ownerOf(use) === ownerOf(list));
    const hasOuter = (): boolean =>
      !!blockOf(declaration).parent && !!tree.declarationOf(blockOf(declaration).parent, name);
    if (
      isOnly &&
      list.flags & ts.NodeFlags.BlockScoped &&
      (isAgain || (readsItself && hasOuter()))
    ) {
      const splice = {
        at: list.getStart(),
        text: `${name} =`,
        replaces: initializer.pos - list.getStart(),
      };
      yield mend('declaredAgain', declaration, [splice], { name });
    } else if (list.flags & ts.NodeFlags.Const && uses.some(isWritten)) {
      yield mend('constant', declaration, [instead(keywordOf(list), 'let')], { name });
    }
  }
};
