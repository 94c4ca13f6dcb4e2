import { ts } from 'ts-morph';
import type { Mend } from '../mend';

/** A word or a sign, as TypeScript's scanner reads it. A comment of another language is one token. */
export interface Token {
  text: string;
  kind: ts.SyntaxKind;
  from: number;
  to: number;
  line: number;
  /** Of its line. */
  indent: number;
  previous?: Token;
  next?: Token;
  /** The bracket that it is directly inside. */
  parent?: Token;
  /** For a bracket: the one that matches it. */
  partner?: Token;
}

/** A file that may not parse. */
export interface Tokenised {
  text: string;
  tokens: Token[];
  isBroken: boolean;
}

/** Finds one family of habits among the tokens. */
export type TokenRule = (code: Tokenised) => Iterable<Mend>;

const K = ts.SyntaxKind;
export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

export function tokenise(text: string): Token[] {
  const scanner = ts.createScanner(ts.ScriptTarget.ES2023, true, ts.LanguageVariant.Standard, text);
  const tokens: Token[] = [];
  const open: Token[] = [];
  let [line, read] = [1, 0];
  for (let kind = scanner.scan(); kind !== K.EndOfFileToken; kind = scanner.scan()) {
    const from = scanner.getTokenStart();
    for (; read < from; read++) if (text[read] === '\n') line++;
    const previous = tokens.at(-1);
    const isFirst = previous?.line !== line;
    const isComment =
      (text[from] === '#' && previous?.text !== '.') ||
      (text[from] === '%' && (isFirst || previous?.text === ';'));
    const end = isComment ? `${text}\n`.indexOf('\n', from) : endOfQuotation(text, from);
    if (end > from) scanner.resetTokenState(end);
    else if (kind === K.GreaterThanToken) kind = scanner.reScanGreaterToken();
    const to = end > from ? end : scanner.getTokenEnd();
    const token: Token = {
      text: text.slice(from, to),
      kind: isComment ? K.SingleLineCommentTrivia : end > from ? K.StringLiteral : kind,
      from,
      to,
      line,
      indent: isFirst ? from - text.lastIndexOf('\n', from) - 1 : previous!.indent,
      previous,
    };
    if (previous) previous.next = token;
    if (open.length > 0 && CLOSERS[open.at(-1)!.text] === token.text) {
      token.partner = open.pop()!;
      token.partner.partner = token;
    }
    token.parent = open.at(-1);
    if (isOpener(token)) open.push(token);
    tokens.push(token);
  }
  return tokens;
}

/** Where a template or a Python docstring that starts here ends, or −1. */
function endOfQuotation(text: string, from: number): number {
  const quote = ['`', '"""', "'''"].find((one) => text.startsWith(one, from));
  const end = quote ? text.indexOf(quote, from + quote.length) : -1;
  return end < 0 ? -1 : end + quote!.length;
}

export const isOpener = ({ text }: Token): boolean => /^[([{]$/.test(text);

/** Whether this is a name, which words such as `number` and `of` may be too. */
export const isName = (token?: Token): boolean =>
  !!token &&
  (token.kind === K.Identifier ||
    (token.kind > K.LastFutureReservedWord && token.kind <= K.LastKeyword));

export const isNumeral = (token?: Token): boolean => token?.kind === K.NumericLiteral;

export const endsValue = (token?: Token): boolean =>
  !!token && (isName(token) || isNumeral(token) || /^([)\]]|true|false)$/.test(token.text));

export const startsLine = (token: Token): boolean => token.previous?.line !== token.line;
export const endsLine = (token: Token): boolean => token.next?.line !== token.line;
export const touches = (token: Token): boolean => token.to === token.next?.from;

/** Whether this closes the head of an `if`, a `while` or a `for`. */
export const closesHead = (token?: Token): boolean =>
  token?.text === ')' && /^(if|while|for)$/.test(token.partner?.previous?.text ?? '');

export function startsStatement(token: Token): boolean {
  const { previous, parent } = token;
  if (parent && parent.text !== '{') return false;
  return startsLine(token) || /^([;{}:]|else)$/.test(previous!.text) || closesHead(previous);
}

/** From this token to the end of its line or bracket, with each inner bracket as its two ends. */
export function restFrom(first: Token | undefined): Token[] {
  const rest: Token[] = [];
  for (let token = first; token && token.parent === first!.parent; token = token.next) {
    rest.push(token);
    if (isOpener(token) && token.partner) rest.push((token = token.partner));
    if (endsLine(token) && first!.parent?.text !== '(' && first!.parent?.text !== '[') break;
  }
  return rest;
}

/** The same, up to the end of the statement. */
export function statementFrom(first: Token | undefined): Token[] {
  const rest = restFrom(first);
  const end = rest.findIndex(({ text }) => text === ';');
  return end < 0 ? rest : rest.slice(0, end);
}

export const insideOf = (opener: Token): Token[] =>
  opener.next === opener.partner ? [] : restFrom(opener.next);

/** The runs of tokens between the separators. */
export function splitAt(tokens: Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

export const sourceOfRun = (tokens: Token[], text: string): string =>
  tokens.length > 0 ? text.slice(tokens[0].from, tokens.at(-1)!.to) : '';
