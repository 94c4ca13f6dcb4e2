import { after, before, instead, mend, respelling } from '../mend';
import { WHOLE_DIVISION } from './comments';
import {
  endsValue,
  isName,
  restFrom,
  startsStatement,
  type Token,
  type TokenRule,
  touches,
} from './tokens';

/** Signs of mathematics and of other languages, each with TypeScript's. One may be several tokens. */
const SIGNS: [wrong: string, right: string][] = [
  ['%/%', WHOLE_DIVISION],
  ['%%', '%'],
  ['~=', '!=='],
  ['<>', '!=='],
  ['=<', '<='],
  [':=', '='],
  ['->', '=>'],
  ['.*', '*'],
  ['./', '/'],
  ['.^', '**'],
  ['−', '-'],
  ['–', '-'],
  ['×', '*'],
  ['·', '*'],
  ['÷', '/'],
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!=='],
  ['²', ' ** 2'],
  ['³', ' ** 3'],
  ['√', 'Math.sqrt'],
];
const INFIX_WORDS: Record<string, string> = { and: '&&', or: '||', mod: '%', is: '===' };

/** Operators that are spelt otherwise. */
export const signs: TokenRule = function* ({ text, tokens, isBroken }) {
  for (const token of tokens) {
    const { previous, next } = token;
    if (isArrow(token)) yield mend('arrow', token, [instead(token, '=', next)]);
    if (isDecimalComma(token)) {
      const [wrong, right] = [',', '.'].map((sign) => previous!.text + sign + next!.text);
      yield respelling(wrong, right, token, [instead(token, '.')]);
    }
    if (!isBroken) continue;
    for (const [wrong, right] of SIGNS.filter(([sign]) => text.startsWith(sign, token.from))) {
      const splices = [{ at: token.from, text: right, replaces: wrong.length }];
      yield right === WHOLE_DIVISION
        ? mend('wholeDivision', token, splices, { wrong })
        : respelling(wrong, right.trim(), token, splices);
    }
    const word = token.text.toLowerCase();
    if (Object.hasOwn(INFIX_WORDS, word) && endsValue(previous))
      yield respelling(token.text, INFIX_WORDS[word], token, [instead(token, INFIX_WORDS[word])]);
    if (word === 'not' && next?.text === 'in' && previous) {
      const last = next.next?.next?.text === '.' ? next.next.next.next : next.next;
      if (last)
        yield {
          at: token.from,
          splices: [
            before(previous.partner?.previous ?? previous, '!('),
            instead(token, ''),
            after(last, ')'),
          ],
        };
    } else if (word === 'not' && next) {
      // Python's `not` reaches over a whole comparison.
      const rest = restFrom(next);
      const end = rest.findIndex((one) => /^(and|or|&&|\|\||[:;{?])$/.test(one.text));
      const last = end < 0 ? rest.at(-1) : rest[end - 1];
      if (last) yield respelling('not', '!(…)', token, [instead(token, '!('), after(last, ')')]);
    }
    if (/^(elif|elseif|elsif)$/.test(token.text))
      yield respelling(token.text, 'else if', token, [instead(token, 'else if')]);
    if (/^(If|Else|While|For|Return|Let|Const|Var|Function|Export)$/.test(token.text))
      yield respelling(token.text, word, token, [instead(token, word)]);
  }
};

/** `x <- y` at the start of a statement, where a comparison would be of no use. */
function isArrow(token: Token): boolean {
  if (token.text !== '<' || token.next?.text !== '-' || !touches(token)) return false;
  let first = token.previous;
  while (first?.text === ']' || first?.previous?.text === '.' || first?.previous?.text === ':')
    first = first.text === ']' ? first.partner?.previous : first.previous!.previous;
  if (!first || !isName(first)) return false;
  const { previous } = first;
  if (/^(let|const|var|double|int|float)$/.test(previous?.text ?? '')) return true;
  if (previous?.text === '(') return previous.previous?.text === 'for';
  return startsStatement(first) && !/^(&&|\|\||[=?:,]|=>)$/.test(previous?.text ?? '');
}

/** `0,5` where no list of numbers can stand. */
function isDecimalComma(token: Token): boolean {
  const { previous, next, parent } = token;
  const isBetweenDigits = /^\d+$/.test(previous?.text ?? '') && /^\d+$/.test(next?.text ?? '');
  if (token.text !== ',' || !isBetweenDigits || !touches(previous!) || !touches(token))
    return false;
  if (parent?.text === '(')
    return !endsValue(parent.previous) && parent.previous?.text !== 'return';
  return parent?.text !== '[' && previous!.previous?.text !== ':';
}
