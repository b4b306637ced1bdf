// transform(), once the stylesheet is compiled (F&O 3.1 §16.3.2).
import { DOCUMENT } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Job } from '../../../executable.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import { raise } from '../../../types/raise.js';
import { ANY_ITEM, ANY_SEQUENCE, type ItemType } from '../../../types/sequence-type.js';
import type { XdmArray } from '../../xdm/array.js';
import { atomizeExactlyOne, stringOfItem } from '../../xdm/atomize.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { isList, isNode, type Sequence } from '../../xdm/items.js';
import { mapOf } from '../../xdm/map-building.js';
import type { XdmMap } from '../../xdm/map.js';
import { toDouble } from '../../xdm/numeric.js';
import { type Executable3, INITIAL_TEMPLATE, withoutParameters } from '../executable.js';
import { asParameters } from '../javascript/from-javascript.js';
import type { Entry, Render3 } from '../render.js';
import type { Deliver } from '../results.js';
import { optionOf } from '../structures/options.js';
import { PROPERTIES } from '../system-properties.js';
import { DocumentWriter } from '../write/document-writer.js';
import { openResult } from '../write/open-result.js';
import { SequenceWriter } from '../write/sequence-writer.js';
import { readOptions } from '../write/serialize-function.js';
import { kindOfParameter, type SerializationSettings, serializationSettings } from '../write/settings.js';
import { refuseOptions, type TransformOptions } from './options.js';

const FORMATS = ['document', 'serialized', 'raw'];

const POST_PROCESS: ItemType = {
  type: 'function',
  signature: {
    params: [{ item: { type: 'atomic', name: 'string' }, occurs: '1' }, ANY_SEQUENCE],
    returns: ANY_SEQUENCE,
  },
};

/** Fails if the caller asks for another processor than this one. */
export function checkRequests(options: TransformOptions): void {
  const version = options.atomic('xslt-version', 'decimal');
  if (version !== undefined && toDouble(version) > 3) raise('FOXT0001', 'transform() has no XSLT later than 3.0');
  for (const [key, value] of options.named('requested-properties')) {
    const local = key.replace(`{${XSLT}}`, '');
    if (local === key || local === 'version' || !Object.hasOwn(PROPERTIES, local)) continue;
    const text = stringOfItem(atomizeExactlyOne(value, `The requested property ${local}`));
    if ((text === 'true' ? 'yes' : text === 'false' ? 'no' : text) !== PROPERTIES[local]) {
      raise('FOXT0001', `transform() has only a processor whose ${local} is "${PROPERTIES[local]}"`);
    }
  }
}

function entryOf(options: TransformOptions, source: XNode | undefined): Entry {
  options.oneOf('source-node', 'initial-match-selection');
  options.oneOf('initial-template', 'initial-mode', 'initial-function');
  const name = options.key('initial-function');
  if (name !== undefined) {
    const args = optionOf(options.map, 'function-params', { type: 'array' }) as XdmArray | undefined;
    return { function: `${name}#${args?.size ?? 0}`, argument: (_, place) => args!.at(place) };
  }
  const selection = source ?? options.map.get('initial-match-selection');
  const given = options.key('initial-mode');
  const mode = given === `{${XSLT}}unnamed` ? '' : given === `{${XSLT}}default` ? undefined : given;
  const startsByName = selection === undefined && given === undefined;
  const template = options.key('initial-template') ?? (startsByName ? INITIAL_TEMPLATE : undefined);
  return { template, mode, selection, params: options.named('template-params') };
}

/** A given parameter replaces that of `xsl:output`, but lists of names and character maps add up. */
function withGiven(settings: SerializationSettings, map: XdmMap | undefined): SerializationSettings {
  if (map === undefined) return settings;
  const { parameters, characterMap } = readOptions(map, []);
  const names = map.keys().map(stringOfItem);
  const given = serializationSettings(parameters, [...(settings.characterMap ?? []), ...(characterMap ?? [])]);
  for (const field of ['cdataSectionElements', 'suppressIndentation'] as const) {
    if (given[field] !== undefined) given[field] = [...(settings[field] ?? []), ...given[field]];
  }
  return { ...withoutParameters(settings, names.filter(kindOfParameter)), ...given };
}

function deliveryOf(c: Render3, options: TransformOptions): Deliver<Sequence> {
  const asked = options.text('delivery-format');
  if (asked !== undefined && !FORMATS.includes(asked)) {
    refuseOptions(`has no delivery-format "${asked}". Use one of ${FORMATS.join(', ')}`);
  }
  return (declared, uri, isPrincipal) => {
    const settings = isPrincipal ? withGiven(declared, options.nested('serialization-params')) : declared;
    const buildsTree = settings.buildTree ?? (settings.method !== 'json' && settings.method !== 'adaptive');
    const format = asked ?? (buildsTree ? 'document' : 'raw');
    if (format === 'serialized') {
      const { writer, close } = openResult(c, settings);
      return { writer, close: () => close().text };
    }
    const writer = format === 'raw' ? new SequenceWriter(c, uri) : new DocumentWriter(c, uri);
    return { writer, close: () => (writer instanceof SequenceWriter ? writer.finish() : writer.root()) };
  };
}

function sizeOf(result: Sequence): number {
  return isList(result) || typeof result === 'string' ? result.length : (result as XNode).kids().length;
}

/** The inner transformation spends the budget of the outer one, and reads through the same environment. */
function jobOf({ job }: Render3, options: TransformOptions): Job {
  const isSilent = options.atomic('enable-messages', 'boolean') === false;
  const { loadDtd, locale, timeZone } = job.options;
  const params = asParameters(options.named('stylesheet-params'));
  return {
    source: undefined,
    template: undefined,
    mode: undefined,
    options: { loadDtd, locale, timeZone, params, baseOutputUri: options.uri('base-output-uri') },
    budget: job.budget,
    environment: isSilent ? { ...job.environment, onMessage() {} } : job.environment,
  };
}

export function runTransform(outer: Render3, executable: Executable3, options: TransformOptions): XdmMap {
  const { strip } = executable;
  const given = options.node('source-node');
  const source = strip !== undefined && given?.kind === DOCUMENT ? given.stripped(strip) : given;
  const c = executable.open(jobOf(outer, options), entryOf(options, source));
  c.follow(outer);
  const item = optionOf(options.map, 'global-context-item', ANY_ITEM);
  c.contextItem =
    item === undefined || (isNode(item) && item === given && item.parent === undefined) ? source?.rootNode() : item;
  c.tunnel = options.named('tunnel-params');
  const finish = optionOf(options.map, 'post-process', POST_PROCESS) as FunctionItem | undefined;
  const deliver = deliveryOf(c, options);
  const { result, secondary, hasOnlySecondary } = executable.perform(c, deliver, sizeOf);
  // A transformation that writes only other documents has no principal result (XSLT 3.0 §2.3.6.1).
  const principal = hasOnlySecondary ? [] : [{ uri: c.job.options.baseOutputUri ?? 'output', result }];
  const results = [...principal, ...secondary];
  return mapOf(
    c,
    results.map(({ uri }) => uri),
    results.map(({ uri, result }) => (finish === undefined ? result : finish.call(uri, result))),
  );
}
