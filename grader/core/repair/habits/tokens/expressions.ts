import type { Splice } from '../../../common/splice';
import { after, before, instead, mend, type Mend, respelling } from '../mend';
import { rangeOf } from './loops';
import {
  endsValue,
  insideOf,
  isName,
  isNumeral,
  restFrom,
  sourceOfRun,
  splitAt,
  startsLine,
  startsStatement,
  statementFrom,
  type Token,
  type TokenRule,
} from './tokens';

const STARTS_VALUE = /^(return|[-+*/]?=|=>|[,:;])$/;

/** Expressions of Python and R that have another form here. */
export const foreignExpressions: TokenRule = function* ({ text, tokens, isBroken }) {
  const textOfRun = (run: Token[]): string => sourceOfRun(run, text);
  for (const token of isBroken ? tokens : []) {
    const { previous, next } = token;
    if (
      token.text === 'if' &&
      previous &&
      !startsStatement(token) &&
      !isComprehension(token.parent)
    ) {
      const rest = splitAt(statementFrom(next), ',')[0];
      const [test, otherwise] = splitAt(rest, 'else');
      if (!otherwise?.length || test.length === 0) continue;
      const link = otherwise[0].previous!;
      if (endsValue(previous)) {
        let first = previous.partner ?? previous;
        while (
          first.previous &&
          first.previous !== token.parent &&
          !startsLine(first) &&
          !STARTS_VALUE.test(first.previous.text)
        )
          first = first.previous.partner ?? first.previous;
        const value = text.slice(first.from, previous.to);
        yield mend('choice', token, [instead(first, `${textOfRun(test)} ? ${value} :`, link)]);
      } else if (test[0].partner) {
        yield mend('choice', token, [
          instead(token, ''),
          after(test[0].partner, ' ?'),
          instead(link, ':'),
        ]);
      }
    }
    if (token.text === 'lambda' && STARTS_VALUE.test(previous?.text ?? '') && isName(next)) {
      const colon = restFrom(next).find((one) => one.text === ':');
      if (colon)
        yield respelling('lambda x: …', '(x) => …', token, [
          instead(token, '('),
          instead(colon, ') =>'),
        ]);
    }
    const range =
      token.text === '=' &&
      isNumeral(next) &&
      next!.next?.text === ':' &&
      rangeOf(statementFrom(next), text);
    if (range && range.step === '1') {
      const right = `Array.from({ length: ${range.end} - ${range.first} + 1 }, (_, i) => ${range.first} + i)`;
      yield respelling(`${range.first}:${range.end}`, right, token, [
        instead(next!, right, statementFrom(next).at(-1)),
      ]);
    }
    if (isComprehension(token)) yield* comprehension(token, text);
    const parts =
      token.text === '[' && token.partner && endsValue(previous)
        ? splitAt(insideOf(token), ':')
        : [];
    if (parts.length === 2 && !parts[0].some((one) => one.text === '?')) {
      const ends =
        parts[1].length > 0
          ? `${textOfRun(parts[0]) || 0}, ${textOfRun(parts[1])}`
          : textOfRun(parts[0]);
      yield respelling('x[a:b]', 'x.slice(a, b)', token, [
        instead(token, `.slice(${ends})`, token.partner),
      ]);
    }
    if (/^(let|const|var)$/.test(token.text) && startsStatement(token)) yield* severalAtOnce(token);
  }
};

function isComprehension(opener?: Token): boolean {
  return (
    !!opener?.partner &&
    /^[[(]$/.test(opener.text) &&
    insideOf(opener).some(({ text }) => text === 'for')
  );
}

function* comprehension(opener: Token, text: string): Iterable<Mend> {
  const [value, loop] = splitAt(insideOf(opener), 'for');
  const [[name], source = []] = splitAt(loop, 'in');
  const [over, test] = splitAt(source, 'if');
  if (!isName(name) || over.length === 0) return;
  const range = rangeOf(over, text);
  const length = range && (range.first === '0' ? range.end : `${range.end} - (${range.first})`);
  const indices = range && `[...Array(Math.ceil(${length})).keys()]`;
  const list = !range
    ? sourceOfRun(over, text)
    : range.first === '0'
      ? indices
      : `${indices}.map((k) => k + ${range.first})`;
  const kept = test ? `.filter((${name.text}) => ${sourceOfRun(test, text)})` : '';
  const mapped = `${list}${kept}.map((${name.text}) => ${sourceOfRun(value, text)})`;
  const right = range ? 'Array.from({ length: n }, (_, i) => …)' : 'xs.map((x) => …)';
  const wrong = range ? '[… for i in range(n)]' : '[… for x in xs]';
  yield respelling(wrong, right, opener, [
    instead(opener, opener.text === '(' ? `(${mapped})` : mapped, opener.partner),
  ]);
}

/** `let x, y = a, b` and `let (x, y) = f()`. */
function* severalAtOnce(keyword: Token): Iterable<Mend> {
  const [names, values, more] = splitAt(statementFrom(keyword.next), '=');
  if (!values?.length || names.length === 0 || more) return;
  if (names[0].text === '(' && names.length === 2)
    yield mend('severalAtOnce', keyword, [instead(names[0], '['), instead(names[1], ']')]);
  const count = splitAt(names, ',').length;
  if (count < 2 || splitAt(values, ',').length !== count) return;
  const bracketed = (run: Token[]): Splice[] => [before(run[0], '['), after(run.at(-1)!, ']')];
  yield mend('severalAtOnce', keyword, [...bracketed(names), ...bracketed(values)]);
}
