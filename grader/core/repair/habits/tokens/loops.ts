import { instead, mend } from '../mend';
import {
  insideOf,
  isName,
  sourceOfRun,
  splitAt,
  startsStatement,
  statementFrom,
  type Token,
  type TokenRule,
} from './tokens';

/** The heads of `for` loops as R, Python and MATLAB write them, or with commas for semicolons. */
export const loopHeads: TokenRule = function* ({ text, tokens }) {
  // A student's own `range` is a list like any other.
  const hasOwnRange = tokens.some(
    (one) => one.text === 'range' && /^(function|const|let)$/.test(one.previous?.text ?? ''),
  );
  for (const token of tokens.filter((one) => one.text === 'for' && startsStatement(one))) {
    const opener = token.next?.text === '(' ? token.next : undefined;
    const head = opener ? insideOf(opener) : bareHeadOf(token);
    const last = opener?.partner ?? head.at(-1);
    if (!last || head.some((one) => one.text === ';')) continue;
    const parts = splitAt(head, ',');
    if (opener && parts.length === 3 && parts[0].some((one) => one.text === '=')) {
      const commas = head.filter((one) => one.text === ',');
      yield mend(
        'loopCommas',
        token,
        commas.map((comma) => instead(comma, ';')),
      );
      continue;
    }
    const link = head.findIndex((one) => /^(in|of|=)$/.test(one.text));
    const names = head.slice(0, link).filter((one) => isName(one) && !/^(int|var)$/.test(one.text));
    if (link < 1 || names.length === 0) continue;
    const over = head.slice(link + 1);
    const list = sourceOfRun(over, text);
    const counted = hasOwnRange ? undefined : countingHead(names[0].text, over, text);
    const right =
      counted ??
      (over[0]?.text === 'enumerate' && names.length === 2
        ? `const [${names[0].text}, ${names[1].text}] of ${list.slice('enumerate'.length)}.entries()`
        : !opener && `const ${names[0].text} of ${list}`);
    if (right)
      yield mend('loop', token, [instead(token, `for (${right})`, last)], {
        right: `for (${right})`,
      });
  }
};

/** The tokens of a head without parentheses, up to its brace or its last colon. */
function bareHeadOf(keyword: Token): Token[] {
  const rest = statementFrom(keyword.next);
  const isRange = !rest.some(({ text }) => text === 'range') && rest.at(-1)?.text !== ':';
  const end = rest.findIndex(
    ({ text }) => text === '{' || text === 'do' || (text === ':' && !isRange),
  );
  return end < 0 ? rest : rest.slice(0, end);
}

/** What goes between the parentheses of a loop over `range(…)`, `seq(…)` or `a:b`. */
export function countingHead(name: string, over: Token[], text: string): string | undefined {
  const range = rangeOf(over, text);
  if (!range) return undefined;
  const { first, end, step, isInclusive } = range;
  const test = (step.startsWith('-') ? '>' : '<') + (isInclusive ? '=' : '');
  const move = step === '1' ? '++' : step === '-1' ? '--' : ` += ${step}`;
  return `let ${name} = ${first}; ${name} ${test} ${end}; ${name}${move}`;
}

interface Range {
  first: string;
  end: string;
  step: string;
  isInclusive: boolean;
}

export function rangeOf(over: Token[], text: string): Range | undefined {
  const textsOf = (tokens: Token[], separator: string): string[] =>
    splitAt(tokens, separator).map((part) => sourceOfRun(part, text).replace(/^\w+ *= */, ''));
  const ends = textsOf(over, ':');
  if (ends.length > 1) {
    // R counts down from `n:1`.
    const step =
      ends.length > 2 ? ends[1] : /^[012]$/.test(ends[1]) && !/^\d/.test(ends[0]) ? '-1' : '1';
    return { first: ends[0], end: ends.at(-1)!, step, isInclusive: true };
  }
  const opener = over.at(-1)?.partner;
  if (opener?.text !== '(' || opener === over[0]) return undefined;
  const name = text
    .slice(over[0].from, opener.from)
    .trim()
    .replace(/^(np|numpy)\./, '');
  const [one, other, step = '1'] = textsOf(insideOf(opener), ',');
  if (name === 'seq_along') return { first: '1', end: `${one}.length`, step, isInclusive: true };
  const isInclusive = /^seq(_len)?$/.test(name);
  if (!isInclusive && !/^[ax]?range$/.test(name)) return undefined;
  return other
    ? { first: one, end: other, step, isInclusive }
    : { first: isInclusive ? '1' : '0', end: one, step, isInclusive };
}
