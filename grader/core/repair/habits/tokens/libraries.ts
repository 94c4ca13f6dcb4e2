import { instead, mend } from '../mend';
import { restFrom, startsLine, type TokenRule } from './tokens';

const LIBRARIES = /^['"]?(math|mathjs|numpy|random|scipy|statistics|stats)\b/i;

/** Lines that load a library of Python or R. Its functions are then mended where they are used. */
export const libraries: TokenRule = function* ({ tokens }) {
  for (const token of tokens.filter(startsLine)) {
    const rest = restFrom(token);
    const source = rest.findLast(({ previous }) => previous?.text === 'from') ?? token.next;
    const isImport = /^(import|from)$/.test(token.text) && LIBRARIES.test(source?.text ?? '');
    const isCall = /^(library|set\.seed)\(/.test(rest.map(({ text }) => text).join(''));
    if (isImport || isCall) yield mend('library', token, [instead(token, '', rest.at(-1))]);
  }
};
