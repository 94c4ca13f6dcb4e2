import { ts } from 'ts-morph';
import { type Family, operatorOf } from '../../syntax/code';
import { isBlock } from '../../syntax/statements';

/** The second of two assignments reads what the first has just overwritten. */
export const overwrittenValues: Family = {
  *suggest(node) {
    if (!isBlock(node.parent)) return;
    const next = node.parent.statements[node.parent.statements.indexOf(node as ts.Statement) + 1];
    const pair = [node, next].flatMap((one) =>
      one && ts.isExpressionStatement(one) && operatorOf(one.expression) === '='
        ? [one.expression as ts.BinaryExpression]
        : [],
    );
    if (pair.length < 2) return;
    const [first, second] = pair;
    const together = [
      { compiled: ';' },
      '[',
      first.left,
      ', ',
      second.left,
      '] = [',
      first.right,
      ', ',
      second.right,
      '];',
    ];
    yield {
      cost: 0.8,
      writes: 0,
      changes: [
        { node: next, pieces: together },
        { node, pieces: [] },
      ],
    };
  },
};
