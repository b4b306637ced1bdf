// `xsl:result-document` (XSLT 3.0 §25).
import { splitAtSpace } from '../../../../dom/white-space.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { boxUri, type Item } from '../../xdm/items.js';
import { givenKey, givenName } from '../given-names.js';
import type { Render3 } from '../render.js';
import { type CharacterMaps, type Definition, type Destination, type Output, settingsOf } from '../results.js';
import type { StaticContext } from '../static-context.js';
import { resolveReference } from '../uris.js';
import type { ItemReceiver } from '../write/item-receiver.js';
import { kindOfParameter, type Parameter } from '../write/settings.js';

interface Declared {
  readonly outputs: Readonly<Record<string, Definition>>;
  readonly characterMaps: CharacterMaps;
}

/** The value of an attribute, with the names in it as `Q{uri}local`. */
function withExpandedNames([name, value]: Parameter, { namespaces, baseUri }: StaticContext): Parameter {
  const expanded = (text: string, defaultUri: string): string => {
    const { uri, local } = givenName(text, namespaces, 'XTDE0030', defaultUri);
    return uri === '' ? local : `Q{${uri}}${local}`;
  };
  if (name === 'parameter-document') return [name, baseUri === undefined ? value : resolveReference(value, baseUri)];
  if (kindOfParameter(name) === 'names')
    return [
      name,
      splitAtSpace(value)
        .map((each) => expanded(each, namespaces.defaultUri))
        .join(' '),
    ];
  return name.endsWith('method') ? [name, expanded(value, '')] : [name, value];
}

export function openResultDocument(
  c: Render3,
  current: Output | undefined,
  href = '',
  format: string | undefined,
  given: readonly Parameter[],
  declared: Declared,
  context: StaticContext,
): Destination {
  if (current?.writer === undefined)
    raise('XTDE1480', 'xsl:result-document cannot run while a variable, a function or a key is computed');
  const key = format === undefined ? '' : givenKey(format, context.namespaces, 'XTDE1460');
  if (!Object.hasOwn(declared.outputs, key)) raise('XTDE1460', `There is no xsl:output named "${format}"`);
  let settings;
  try {
    settings = settingsOf(
      c,
      [declared.outputs[key], Object.fromEntries(given.map((each) => withExpandedNames(each, context)))],
      declared.characterMaps,
    );
  } catch (error) {
    if (error instanceof XsltViewError && error.code === 'SEPM0016') raise('XTDE0030', error.reason);
    throw error;
  }
  return c.results.open(href, settings);
}

export const writerOfDocument = (document: Destination): ItemReceiver => document.writer;
export const closeResultDocument = (document: Destination): void => document.close();
/** A local variable can start no result document, but keeps the URI (XSLT 3.0, `current-output-uri`). */
export const withoutWriter = (current: Output | undefined): Output | undefined =>
  current?.writer === undefined ? current : { uri: current.uri };
export const currentOutputUri = (current: Output | undefined): Item | undefined =>
  current?.uri === undefined ? undefined : boxUri(current.uri);
