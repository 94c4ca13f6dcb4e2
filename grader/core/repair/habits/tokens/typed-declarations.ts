import type { Splice } from '../../../common/splice';
import { after, before, instead, mend, type Mend, respelling } from '../mend';
import {
  endsValue,
  insideOf,
  isName,
  isNumeral,
  sourceOfRun,
  splitAt,
  statementFrom,
  type Token,
  type TokenRule,
} from './tokens';

const TYPES = /^(double|float|int|long|short|unsigned|bool|boolean|number|auto|void|size_t)$/;
const WHOLE_TYPES = /^(int|long|short|unsigned|size_t)$/;

/** Declarations and casts as C writes them, with the type first. */
export const typedDeclarations: TokenRule = function* ({ text, tokens, isBroken }) {
  for (const token of tokens.filter((one) => TYPES.test(one.text))) {
    const { previous, next } = token;
    if (previous?.text === '(' && next?.text === ')' && !endsValue(previous.previous))
      yield* cast(token);
    if (
      !isBroken ||
      TYPES.test(previous?.text ?? '') ||
      /^([:<|.]|=>|as)$/.test(previous?.text ?? '')
    )
      continue;
    let last = token;
    while (last.next && (TYPES.test(last.next.text) || /^[*[\]]$/.test(last.next.text)))
      last = last.next;
    const name = last.next;
    if (!name || !isName(name) || name.line !== token.line) continue;
    const isParameter = token.parent?.text === '(' && token.parent.previous?.text !== 'for';
    const isDeclared = /^(const|let|var|function)$/.test(previous?.text ?? '');
    const keyword = isParameter || isDeclared ? '' : name.next?.text === '(' ? 'function' : 'let';
    const splices = [instead({ from: token.from, to: name.from }, keyword && `${keyword} `)];
    if (!isParameter && keyword !== 'function') splices.push(...valueSplices(token, name, text));
    yield mend('typeFirst', token, splices);
  }
};

/** What C does to the value: it makes room for a list, or cuts a number to a whole one. */
function valueSplices(type: Token, name: Token, text: string): Splice[] {
  const size = name.next?.text === '[' ? name.next : undefined;
  const sign = size ? size.partner?.next : name.next;
  const [value] = sign?.text === '=' ? splitAt(statementFrom(sign.next), ',') : [[]];
  const [first, last] = [value[0], value.at(-1)!];
  if (size?.partner && !first)
    return [
      instead(size, ` = new Array(${sourceOfRun(insideOf(size), text)}).fill(0)`, size.partner),
    ];
  const dropped = size?.partner ? [instead(size, '', size.partner)] : [];
  if (first?.text === '{') return [...dropped, instead(first, '['), instead(last, ']')];
  const written = sourceOfRun(value, text);
  const isCut =
    WHOLE_TYPES.test(type.text) &&
    /[*/]/.test(written) &&
    !/^(\(int\)|(Math\.)?floor)/.test(written);
  return isCut ? [before(first, 'Math.trunc('), after(last, ')')] : dropped;
}

function* cast(type: Token): Iterable<Mend> {
  const [opener, closer] = [type.previous!, type.next!];
  const first = closer.next;
  if (!first || !(first.text === '(' || isName(first) || isNumeral(first))) return;
  const wrong = `(${type.text}) x`;
  if (!WHOLE_TYPES.test(type.text)) {
    yield respelling(wrong, 'x', type, [instead(opener, '', closer)]);
    return;
  }
  let last = first.partner ?? first;
  while (last.next && /^[.([]$/.test(last.next.text))
    last = last.next.partner ?? last.next.next ?? last.next;
  const splices = [instead(opener, 'Math.trunc(', closer), after(last, ')')];
  yield respelling(wrong, 'Math.trunc(x)', type, splices);
}
