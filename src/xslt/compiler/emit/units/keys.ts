import { type Expression, typeOf } from '../../ir/expression.js';
import { mayPassText } from '../../ir/node-tests.js';
import type { Key } from '../../ir/program.js';
import { type Code, js } from '../code.js';
import { allAtoms } from '../expressions/atoms.js';
import { loopOver } from '../expressions/candidates.js';
import { onlyIf } from '../expressions/logic.js';
import { emitMatch } from '../expressions/patterns.js';
import { asAny, asString } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header } from '../linker.js';
import { onCurrent, type Site } from '../site.js';
import { traced } from './traced.js';

/** The strings that a value stands for, in `use` or as the argument of `key()`. */
export function keyValues(value: Expression, at: Site): Code {
  const type = typeOf(value);
  if (type === 'node-set') return allAtoms(value, at);
  return type === 'any' ? at.f.call('atomsOf', asAny(value, at)) : asString(value, at);
}

/** The index of a key for the document of the context node. */
export function keyIndexOf(key: Key, { f, node }: Site): Code {
  const { linker } = f.batch;
  const build = f.batch.reference(linker.unit(key, `key ${key.name}`, (inner) => emitIndexing(key, inner)));
  return f.call('keyIndex', js`c`, linker.site(key), key.name, build, node);
}

function emitIndexing({ name: keyName, definitions }: Key, f: FunctionBuilder): Header {
  const paths = definitions.flatMap(({ match }) => match);
  const seesText = paths.some((path) => path.type === 'call' || (path.type === 'step' && mayPassText(path.test)));
  const seesAttributes = paths.some(
    (path) => path.type === 'call' || (path.type === 'step' && path.axis === 'attribute'),
  );
  const name = f.decide.soleNameOf(paths);
  const index = (node: Code): void => {
    const at = onCurrent(f, node, js`1`, js`1`);
    for (const { source, match, use } of definitions) {
      f.mark(source);
      onlyIf(f, emitMatch(match, at), () => f.line(js`${f.call('addKeys', js`index`, keyValues(use, at), node)};`));
    }
  };
  traced(f, `key name="${keyName}"`, definitions[0].source, js`root`, () => {
    if (name !== undefined && !seesAttributes) {
      return loopOver(f, f.call('descendantsNamed', js`c`, js`root`, name), (node) => {
        f.line(js`here = ${node};`);
        f.tick();
        index(node);
      });
    }
    const next = f.call(seesText ? 'nextBelow' : 'nextElementBelow', js`here`, js`root`);
    f.block(js`for (; here !== undefined; here = ${next})`, () => {
      f.tick();
      index(js`here`);
      if (seesAttributes) loopOver(f, js`here.attrs()`, index);
    });
  });
  return { params: [js`c`, js`root`, js`index`, js`depth = 0`] };
}
