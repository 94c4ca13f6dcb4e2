import { ts } from 'ts-morph';
import { before, instead, mend } from '../mend';
import { endsValue, isNumeral, type TokenRule } from './tokens';

/** The comments of R, Python and MATLAB, and Python's `//`, which starts a comment here. */
export const comments: TokenRule = function* ({ text, tokens, isBroken }) {
  for (const token of tokens) {
    if (isBroken && token.kind === ts.SyntaxKind.SingleLineCommentTrivia)
      yield mend('comment', token, [before(token, '// ')], { wrong: token.text[0] });
    if (isBroken && /^("""|''')[^]+\1$/.test(token.text))
      yield mend('comment', token, [instead(token, '')], { wrong: token.text.slice(0, 3) });
    // A divisor alone, or one that the statement goes on after, is no comment.
    const division = /^ *\/\/ *(?:[2-9]\d* *$|(?:\w+|\([^()]*\)) *[;)\]])/.exec(
      text.slice(token.to, token.to + 80).split('\n')[0],
    );
    if (division && endsValue(token) && token.partner !== token.previous && !isNumeral(token)) {
      const at = text.indexOf('//', token.to);
      yield mend('wholeDivision', token, [{ at, text: WHOLE_DIVISION, replaces: 2 }], {
        wrong: '//',
      });
    }
  }
};

/** A division that is to be rounded down, once the code parses and its operands are known. */
export const WHOLE_DIVISION = '/ /*floor*/';
