import { expandedName, splitQName } from '../../../../dom/qname.js';
import { DEFAULT_DECIMAL_FORMAT } from '../../../runtime/format/index.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import { suggest } from '../../check/suggest.js';
import { type Code, data, js, sumOf } from '../code.js';
import { asNodes, firstNode } from '../expressions/node-sets.js';
import { asAny, asNumber, asString } from '../expressions/values.js';
import type { Site } from '../site.js';
import { originOf } from '../units/documents.js';
import { keyIndexOf, keyValues } from '../units/keys.js';
import { type EmitCall, inline } from './inline.js';
import { type Call, type Expression, literalText } from '../../ir/expression.js';

const PROPERTIES = new Map<string, string | number>([
  [`{${XSLT}}version`, 1],
  [`{${XSLT}}vendor`, 'xslt-view'],
  [`{${XSLT}}vendor-url`, 'https://www.npmjs.com/package/xslt-view'],
]);

/** The expanded form of a name that is given as a string: known now if it is a proper literal. */
function nameArgument(name: Expression, { source }: Call, at: Site, defaultUri = ''): string | Code {
  const [prefix, local] = splitQName(literalText(name) ?? '') ?? [];
  const uri = prefix ? source.namespaces().lookup(prefix) : defaultUri;
  if (local !== undefined && uri !== undefined) return expandedName(uri, local);
  const scope = at.f.batch.scope(source.namespaces());
  return at.f.constant(at.f.call('expandName', asString(name, at), scope, defaultUri), 'name');
}

/** The code that selects a declaration by name, at compile time if possible and otherwise at run time. */
function byName<Thing>(
  name: string | Code,
  things: ReadonlyMap<string, Thing>,
  codeOf: (thing: Thing) => Code,
  otherwise: () => Code,
): Code {
  if (typeof name === 'string') return things.has(name) ? codeOf(things.get(name)!) : otherwise();
  return [...things].reduce((rest, [key, thing]) => js`(${name} === ${key} ? ${codeOf(thing)} : ${rest})`, otherwise());
}

function undeclared(what: string, name: string | Code, known: Iterable<string>): Code {
  const hint = typeof name === 'string' ? suggest(name, known) : '';
  return sumOf([`There is no ${what} named "`, name, `"${hint}`]);
}

function isAvailable(name: string | Code, { callee }: Call, { f }: Site): Code {
  const names = (callee.kind === 'intrinsic' && callee.available) || [];
  if (typeof name === 'string') return js`${names.includes(name)}`;
  return js`${f.batch.constant(js`new Set(${data(names)})`, 'names')}.has(${name})`;
}

function emitKey(call: Call, at: Site): Code {
  const { keys } = at.f.batch.linker.program;
  const name = nameArgument(call.args[0], call, at);
  const index = byName(
    name,
    keys,
    (key) => keyIndexOf(key, at),
    () => js`(c.warn(${undeclared('key', name, keys.keys())}), new Map())`,
  );
  return at.f.call('lookUp', index, keyValues(call.args[1], at));
}

function emitFormatNumber(call: Call, at: Site): Code {
  const { batch } = at.f;
  const formats = new Map([['', DEFAULT_DECIMAL_FORMAT], ...batch.linker.program.decimalFormats]);
  const name = call.args.length < 3 ? '' : nameArgument(call.args[2], call, at);
  const format = byName(
    name,
    formats,
    (symbols) => batch.constant(data(symbols), 'symbols'),
    () => at.f.call('fail', 'UNKNOWN_DECLARATION', undeclared('decimal format', name, formats.keys())),
  );
  return at.f.call('formatNumber', asNumber(call.args[0], at), asString(call.args[1], at), format);
}

function emitDocument({ args: [names, base], source }: Call, at: Site): Code {
  const origin = originOf(source, base === undefined ? literalText(names) : undefined, at.f);
  return at.f.call('loadDocuments', js`c`, origin, asAny(names, at), base && asNodes(base, at));
}

function emitFunctionAvailable(call: Call, at: Site): Code {
  const name = nameArgument(call.args[0], call, at);
  const isBuiltIn = isAvailable(name, call, at);
  return js`(${isBuiltIn} || ${at.f.call('hasExtension', js`c`, name)})`;
}

function emitElementAvailable(call: Call, at: Site): Code {
  return isAvailable(nameArgument(call.args[0], call, at, call.source.namespaces().defaultUri), call, at);
}

function emitSystemProperty(call: Call, at: Site): Code {
  return byName(
    nameArgument(call.args[0], call, at),
    PROPERTIES,
    (value) => js`${value}`,
    () => js`""`,
  );
}

type OfDocuments = 'document' | 'key' | 'unparsed-entity-uri' | 'generate-id';
type OfNames = 'format-number' | 'system-property' | 'function-available' | 'element-available';

/** XSLT 1.0 §12 and §15. */
export function xsltIntrinsics(): Record<OfDocuments | OfNames, EmitCall> {
  return {
    document: emitDocument,
    key: emitKey,
    'unparsed-entity-uri': inline(([name], { f, node }) => f.call('unparsedEntityUri', node, name)),
    'generate-id': ({ args }, at) => at.f.call('generateId', js`c`, firstNode(args[0], at)),
    'format-number': emitFormatNumber,
    'system-property': emitSystemProperty,
    'function-available': emitFunctionAvailable,
    'element-available': emitElementAvailable,
  };
}
