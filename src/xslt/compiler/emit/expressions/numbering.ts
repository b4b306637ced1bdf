import { CURRENT, IMPURE, LOCAL, type Numbering, type Pattern, usesOf } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import { onNode, type Site } from '../site.js';
import { emitMatch } from './patterns.js';
import { asNumber, asString } from './values.js';

export function emitNumbering(numbering: Numbering, at: Site): Code {
  const numbers = numbering.value === undefined ? emitCounts(numbering, at) : js`[${asNumber(numbering.value, at)}]`;
  const [format = '1', ...options] = numbering.format.map((option) => option && asString(option, at));
  return at.f.call('formatNumberList', numbers, format, options);
}

function emitCounts({ level, count, from }: Numbering, at: Site): Code {
  const { f } = at;
  const test = (pattern: Pattern | undefined): Code | undefined =>
    pattern && f.closure((node) => emitMatch(pattern, onNode(at, node)));
  const varies = usesOf([...(count ?? []), ...(from ?? [])]) & (CURRENT | LOCAL | IMPURE);
  const site = varies || f.plain ? undefined : f.batch.linker.site();
  return f.call('countNodes', js`c`, site, level, at.node, test(count), test(from));
}
