import { after, instead, type Mend, mend } from '../mend';
import { isBalanced } from './parentheses';
import { endsLine, startsLine, type Token, type TokenRule } from './tokens';

/** The first brace that is missing or extra, found by the indentation. */
export const unmatchedBraces: TokenRule = function* ({ tokens, isBroken }) {
  if (!isBroken || isBalanced(tokens, '{')) return;
  const count = (sign: string): number => tokens.filter(({ text }) => text === sign).length;
  const isMissing = count('{') > count('}');
  const unclosed = (opener: Token, last: Token): Mend =>
    mend('unclosedBlock', last, [after(last, ' }')], { name: String(opener.line) });
  const open: Token[] = [];
  for (const token of tokens) {
    const top = open.at(-1);
    const isFirst = startsLine(token);
    if (isMissing && top && isFirst && isIndented(top) && token.indent <= top.indent) {
      if (token.text !== '}' || token.indent < top.indent) {
        yield unclosed(top, token.previous!);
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
  if (open.length > 0) yield unclosed(open.at(-1)!, tokens.at(-1)!);
};

/** Whether the indentation shows where this brace's block ends. */
const isIndented = (brace: Token): boolean =>
  !endsLine(brace) || (brace.next?.indent ?? 0) > brace.indent;
