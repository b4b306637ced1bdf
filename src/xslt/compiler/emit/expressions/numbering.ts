import type { Numbering, Pattern } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import { onNode, type Site } from '../site.js';
import { emitMatch } from './patterns.js';
import { asNumber, asString } from './values.js';

export function emitNumbering(numbering: Numbering, at: Site): Code {
  const numbers = numbering.value === undefined ? emitCounts(numbering, at) : js`[${asNumber(numbering.value, at)}]`;
  const [format = '1', ...options] = numbering.format.map((option) => option && asString(option, at));
  return at.f.call('formatNumberList', numbers, format, options);
}

function emitCounts(numbering: Numbering, at: Site): Code {
  const { level, count, from } = numbering;
  const { f } = at;
  const test = (pattern: Pattern | undefined): Code | undefined =>
    pattern && f.closure((node) => emitMatch(pattern, onNode(at, node)));
  const site = f.decide.keepsCounts(numbering) ? f.batch.linker.site() : undefined;
  return f.call('countNodes', js`c`, site, level, at.node, test(count), test(from));
}
