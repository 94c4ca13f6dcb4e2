import { after, instead, mend } from '../mend';
import { isBalanced } from './parentheses';
import { endsLine, startsLine, type Token, type TokenRule } from './tokens';

/** The first brace that is missing or extra, found by the indentation. */
export const unmatchedBraces: TokenRule = function* ({ tokens, isBroken }) {
  if (!isBroken || isBalanced(tokens, '{')) return;
  const count = (sign: string): number => tokens.filter(({ text }) => text === sign).length;
  const isMissing = count('{') > count('}');
  const data = { wrong: '{', right: '}' };
  const open: Token[] = [];
  for (const token of tokens) {
    const top = open.at(-1);
    const isFirst = startsLine(token);
    if (isMissing && top && isFirst && isIndented(top) && token.indent <= top.indent) {
      if (token.text !== '}' || token.indent < top.indent) {
        yield mend('unclosed', top, [after(token.previous!, ' }')], data);
        return;
      }
    }
    if (token.text === '{') open.push(token);
    if (token.text !== '}') continue;
    if (!isMissing && (!top || (isFirst && token.indent > top.indent))) {
      yield mend('unopened', token, [instead(token, '')], { wrong: '}' });
      return;
    }
    open.pop();
  }
  if (open.length > 0) yield mend('unclosed', open.at(-1)!, [after(tokens.at(-1)!, ' }')], data);
};

/** Whether the indentation shows where this brace's block ends. */
const isIndented = (brace: Token): boolean =>
  !endsLine(brace) || (brace.next?.indent ?? 0) > brace.indent;
