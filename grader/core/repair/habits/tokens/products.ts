import { ts } from 'ts-morph';
import { after, instead, mend, respelling } from '../mend';
import { closesHead, isNumeral, type TokenRule, touches } from './tokens';

/** Products without their sign, as on paper: `2u`, `2 Math.PI`, `(b - a)u`. */
export const unsignedProducts: TokenRule = function* ({ tokens, isBroken }) {
  for (const token of isBroken ? tokens : []) {
    const { next } = token;
    if (!next || next.line !== token.line || next.kind !== ts.SyntaxKind.Identifier) continue;
    if (isNumeral(token) && touches(token) && /^[fL]$/.test(next.text) && next.next?.text !== '(')
      yield respelling(token.text + next.text, token.text, token, [instead(next, '')]);
    else if (isNumeral(token) || (token.text === ')' && !closesHead(token)))
      yield mend('product', token, [after(token, ' * ')]);
  }
};
