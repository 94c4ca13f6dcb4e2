import { after, before, instead, mend, respelling } from '../mend';
import {
  endsLine,
  endsValue,
  isName,
  startsLine,
  startsStatement,
  type Token,
  type TokenRule,
} from './tokens';

const RESERVED = /^(var|new|in|case|default|class|function|delete|this|enum|with|try|void)$/;

/** Keywords that TypeScript lacks, and those of its own that are taken for names. */
export const keywords: TokenRule = function* ({ tokens, isBroken }) {
  for (const token of tokens) {
    const { text, previous, next } = token;
    const isAlone = startsStatement(token) && (endsLine(token) || /^[;}]$/.test(next!.text));
    const isDeclared = (): boolean =>
      tokens.some(
        (one) => one.text === text && /^(let|const|var|\()$/.test(one.previous?.text ?? ''),
      );
    if (text === 'next' && isAlone && !isDeclared())
      yield respelling('next', 'continue', token, [instead(token, 'continue')]);
    if (text === 'pass' && isAlone && !isDeclared())
      yield respelling('pass', '{}', token, [instead(token, '{}')]);
    if (!isBroken) continue;
    if (text === 'repeat' && next?.text === '{') {
      const until = next.partner?.next?.text === 'until';
      yield respelling('repeat', until ? 'do' : 'while (true)', token, [
        instead(token, until ? 'do' : 'while (true)'),
      ]);
    }
    if (text === 'until' && previous?.text === '}' && next?.partner) {
      const splices = [instead(token, 'while (!'), after(next.partner, ')')];
      yield respelling('until (…)', 'while (!(…))', token, splices);
    }
    if (text === 'export' && isName(next) && next?.next?.text === '(')
      yield mend('export', token, [after(token, ' function')], { name: next.text });
    if (text === 'else' && !startsLine(token) && endsValue(previous) && followsStatement(token))
      yield respelling('… else', '…; else', token, [after(previous!, ';')]);
    const body = text === 'function' && next?.text === '(' ? next.partner?.next : undefined;
    if (body && !/^[{:]$/.test(body.text))
      yield respelling('function(x) …', '(x) => …', token, [
        instead(token, ''),
        after(body.previous!, ' =>'),
      ]);
    if (/^(def|func|fn)$/.test(text) && isName(next) && next?.next?.text === '(')
      yield respelling(text, 'function', token, [instead(token, 'function')]);
    // R's `var` is made to parse, and is then mended and named as other functions are.
    if (text === 'var' && next?.text === '(' && !startsStatement(token))
      yield { at: token.from, splices: [before(token, 'R.')] };
    if (
      RESERVED.test(text) &&
      /^(let|const|var)$/.test(previous?.text ?? '') &&
      /^[=:;]$/.test(next?.text ?? '')
    ) {
      const isUse = (one: Token): boolean =>
        one.text === text && one.previous?.text !== '.' && (!isName(one.next) || endsLine(one));
      yield mend(
        'reserved',
        token,
        tokens.filter(isUse).map((one) => after(one, '_')),
        { name: text },
      );
    }
  }
};

/** Whether an `else` belongs to an `if` that starts a statement, and not to one that chooses a value. */
function followsStatement(keyword: Token): boolean {
  let token = keyword.previous;
  while (token && token.line === keyword.line && token.text !== 'if') token = token.previous;
  return token?.text !== 'if' || startsStatement(token);
}
