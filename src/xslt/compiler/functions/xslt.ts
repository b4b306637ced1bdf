import { expandedName, splitQName } from '../../../dom/qname.js';
import { DEFAULT_DECIMAL_FORMAT } from '../../runtime/format/index.js';
import { XSLT } from '../../stylesheet-nodes.js';
import { functionNames } from '../check/v1/calls.js';
import { instructionTable } from '../check/v1/instructions/index.js';
import { suggest } from '../check/suggest.js';
import { type Code, data, js, sumOf } from '../emit/code.js';
import { asNodes, firstNode } from '../emit/expressions/node-sets.js';
import { asAny, asNumber, asString } from '../emit/expressions/values.js';
import type { Site } from '../emit/site.js';
import { originOf } from '../emit/units/documents.js';
import { keyIndexOf, keyValues } from '../emit/units/keys.js';
import { type Call, type Expression, literalText, ROOT } from '../ir/expression.js';
import { type Callee, inline, ON_CONTEXT } from './callee.js';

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

/** The code for the thing of a name, chosen now or at run time. */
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

function isAmong(name: string | Code, names: readonly string[], { f }: Site): Code {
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
  const isBuiltIn = isAmong(name, functionNames(at.f.batch.linker.program), at);
  return js`(${isBuiltIn} || ${at.f.call('hasExtension', js`c`, name)})`;
}

function emitElementAvailable(call: Call, at: Site): Code {
  return isAmong(
    nameArgument(call.args[0], call, at, call.source.namespaces().defaultUri),
    [...instructionTable().keys()],
    at,
  );
}

/** The additional functions of XSLT 1.0 §12 and §15. `current` has a form of its own in the tree. */
export function xsltFunctions(): Record<string, Callee> {
  return {
    document: { params: ['any', 'node-set'], required: 1, returns: 'node-set', emit: emitDocument },
    key: { params: ['string', 'any'], returns: 'node-set', uses: ROOT, emit: emitKey },
    'format-number': { params: ['number', 'string', 'string'], required: 2, returns: 'string', emit: emitFormatNumber },
    'unparsed-entity-uri': inline(
      ['string'],
      'string',
      ([name], { f, node }) => f.call('unparsedEntityUri', node, name),
      {
        uses: ROOT,
      },
    ),
    'generate-id': {
      params: ['node-set'],
      returns: 'string',
      ...ON_CONTEXT,
      emit: ({ args }, at) => at.f.call('generateId', js`c`, firstNode(args[0], at)),
    },
    'system-property': {
      params: ['string'],
      returns: 'any',
      emit: (call, at) =>
        byName(
          nameArgument(call.args[0], call, at),
          PROPERTIES,
          (value) => js`${value}`,
          () => js`""`,
        ),
    },
    'function-available': { params: ['string'], returns: 'boolean', emit: emitFunctionAvailable },
    'element-available': { params: ['string'], returns: 'boolean', emit: emitElementAvailable },
  };
}
