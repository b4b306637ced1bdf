import { makesOnlyText } from '../../infer/results.js';
import type { Content } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import { Output } from '../output.js';
import type { Site } from '../site.js';
import { emitBodyTo } from './index.js';

/**
 * Runs a template for its value. It gets a receiver only if it can make markup, and a tree is built only for a
 * fragment.
 */
export function emitContent({ body, yields }: Content, at: Site): Code {
  const { f } = at;
  if (yields !== 'fragment' && makesOnlyText(body)) {
    const text = f.variable('', 'text');
    emitBodyTo(new Output(f, { name: text, isString: true }), body, at);
    return f.constant(f.call('bounded', js`c`, text), 'text');
  }
  const writer = f.constant(
    js`new ${f.call(yields === 'fragment' ? 'TreeWriter' : 'ValueWriter', js`c.budget`)}`,
    'out',
  );
  emitBodyTo(new Output(f, { name: writer }), body, at);
  return yields === 'fragment' ? js`(new ${f.call('Fragment', js`${writer}.finish()`)})` : js`${writer}.finish()`;
}
