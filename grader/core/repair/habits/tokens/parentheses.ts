import { after, before, instead, mend } from '../mend';
import {
  CLOSERS,
  endsValue,
  isName,
  isOpener,
  startsLine,
  type Token,
  type TokenRule,
} from './tokens';

const STARTS_STATEMENT = /^(let|const|var|return|break|continue|export)$/;

/** The first parenthesis or square bracket that is not closed, or closes nothing. */
export const unmatchedParentheses: TokenRule = function* ({ tokens, isBroken }) {
  const open: Token[] = [];
  for (const token of isBroken ? tokens : []) {
    const top = open.at(-1);
    const expected = top && top.text !== '{' ? CLOSERS[top.text] : undefined;
    if (expected && cannotBeInside(token, top!)) {
      yield mend('unclosed', top!, [after(token.previous!, expected)], {
        wrong: top!.text,
        right: expected,
      });
      return;
    }
    if (isOpener(token)) open.push(token);
    else if (token.text === (expected ?? '}')) open.pop();
    else if (/^[)\]]$/.test(token.text)) {
      // Either the bracket within is not closed, or this one is of the wrong shape.
      const isOuter = expected && !isBalanced(tokens, top!.text);
      const isShape = isOuter && !isBalanced(tokens, token.text === ')' ? '(' : '[');
      if (isOuter) {
        const splice = isShape ? instead(token, expected) : before(token, expected);
        yield mend('unclosed', top!, [splice], { wrong: top!.text, right: expected });
      } else yield mend('unopened', token, [instead(token, '')], { wrong: token.text });
      return;
    }
  }
};

export function isBalanced(tokens: Token[], opener: string): boolean {
  const count = (sign?: string): number => tokens.filter(({ text }) => text === sign).length;
  return count(opener) === count(CLOSERS[opener]);
}

function cannotBeInside(token: Token, opener: Token): boolean {
  const { text, previous } = token;
  const keyword = opener.previous?.text ?? '';
  if (text === '}') return true;
  if (text === '{')
    return /^(if|while|for)$/.test(keyword) && (endsValue(previous) || previous!.text === '++');
  if (text === ';' || STARTS_STATEMENT.test(text))
    return keyword !== 'for' && !(text === 'var' && token.next?.text === '(');
  const isWord = isName(token) || (/^(if|for|while)$/.test(text) && token.next?.text === '(');
  return isWord && startsLine(token) && endsValue(previous) && !/^(and|or|as)$/.test(text);
}
