import type { Splice } from '../../../common/splice';
import { after, before, instead, mend, type Mend } from '../mend';
import { closesHead, restFrom, startsLine, startsStatement, type TokenRule } from './tokens';

const HEADS = /^(if|while|for|else|function)$/;
const ENDS = /^(end|endif|endfor|endwhile)$/;
const ENDS_CONDITION = /^([{:;]|then|do|return|break|continue)$/;

/** Conditions without parentheses. */
export const bareConditions: TokenRule = function* ({ tokens, isBroken }) {
  for (const token of isBroken ? tokens : []) {
    if (!/^(if|while)$/.test(token.text) || !startsStatement(token)) continue;
    const rest = restFrom(token.next);
    const isWhole =
      rest[0]?.text === '(' && !/^([-+*/%^<>]|[<>=!]=+|&&|\|\||\*\*)$/.test(rest[2]?.text ?? '');
    const end = rest.findIndex(({ text }) => ENDS_CONDITION.test(text));
    const last = end < 0 ? rest.at(-1) : rest[end - 1];
    if (!last) continue;
    const word =
      /^(then|do)$/.test(last.next?.text ?? '') && last.next!.line === last.line
        ? [instead(last.next!, '')]
        : [];
    const splices = isWhole ? word : [before(rest[0], '('), after(last, ')'), ...word];
    if (splices.length > 0) yield mend('condition', token, splices, { keyword: token.text });
  }
};

/** Blocks that a colon opens, or that `end` closes. The indentation shows how far each goes. */
export const indentedBlocks: TokenRule = function* ({ tokens, isBroken }) {
  const ends = tokens.filter(
    (one) =>
      ENDS.test(one.text) &&
      startsLine(one) &&
      restFrom(one).every(({ text }) => text === one.text || text === ';'),
  );
  const isDeclared = tokens.some((one) => one.text === 'end' && !ends.includes(one));
  const closers = isDeclared ? [] : ends;
  if (!isBroken && closers.length === 0) return;
  const closing: Splice[] = [];
  const mends: Mend[] = [];
  for (const token of tokens.filter(startsLine)) {
    const rest = restFrom(token.text === 'export' ? token.next : token);
    if (!HEADS.test(rest[0]?.text ?? '')) continue;
    const last = rest.at(-1)!;
    const colon = rest[0].text === 'function' ? last : rest.find(({ text }) => /^[:?]$/.test(text));
    const hasColon = colon?.text === ':';
    if (hasColon && colon !== last) mends.push(mend('block', token, [instead(colon, '')]));
    const isOpen = hasColon
      ? colon === last
      : closers.length > 0 && (closesHead(last) || last.text === 'else');
    if (!isOpen) continue;
    let end = last;
    while (end.next && (end.next.indent > token.indent || end.next.line === end.line))
      end = end.next;
    mends.push(mend('block', token, [hasColon ? instead(last, ' {') : after(last, ' {')]));
    closing.push(after(end, ' }'));
  }
  if (mends.length === 0) return;
  yield* mends;
  yield { at: 0, splices: [...closing, ...closers.map((one) => instead(one, ''))] };
};
