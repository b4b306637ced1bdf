// The results of one transformation: the principal one, and those of `xsl:result-document`.
import { splitAtSpace } from '../../../dom/white-space.js';
import { fail } from '../../../errors/fail.js';
import { raise } from '../../types/raise.js';
import type { Render3 } from './render.js';
import { resolveReference } from './uris.js';
import type { ItemReceiver } from './write/item-receiver.js';
import { type Parameter, type SerializationSettings, serializationSettings } from './write/settings.js';

/** Serialization parameters by their names in the specification. */
export type Definition = Readonly<Record<string, string>>;
export type CharacterMaps = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** A result that is being written. */
export interface Destination {
  readonly uri: string | undefined;
  readonly writer: ItemReceiver;
  close(): void;
}

/** Where instructions write. While a local variable is computed, only the URI is left. */
export type Output = Pick<Destination, 'uri'> & Partial<Destination>;

/** Later definitions override earlier ones, and in each a parameter document overrides the rest. */
export function settingsOf(c: Render3, definitions: readonly Definition[], maps: CharacterMaps): SerializationSettings {
  const parameters: Parameter[] = [];
  const characters: (readonly [string, string])[] = [];
  for (const { 'parameter-document': uri, ...own } of definitions) {
    parameters.push(...Object.entries(own));
    for (const name of splitAtSpace(own['use-character-maps'] ?? '')) {
      characters.push(...Object.entries(maps[name.replace(/^Q(?={)/, '').replace(/^{}/, '')] ?? {}));
    }
    if (!uri) continue;
    const document =
      c.compiled.parametersAt?.(c, uri) ??
      fail(
        'NOT_PRECOMPILABLE',
        'A precompiled stylesheet holds only the parameter documents of xsl:output. Set the parameters themselves',
      );
    parameters.push(...document.parameters);
    characters.push(...(document.characterMap ?? []));
  }
  return serializationSettings(parameters, characters);
}

/** Opens a writer whose `close` gives a result in the form that the caller wants. */
export type Deliver<Result> = (
  settings: SerializationSettings,
  uri: string | undefined,
  isPrincipal: boolean,
) => { writer: ItemReceiver; close(): Result };

/** Gathers the results, so that none is handed over unless the whole transformation succeeds. */
export class Results<Result = unknown> {
  readonly secondary: { readonly href: string; readonly uri: string; readonly result: Result }[] = [];
  /** Set once an `xsl:result-document` has written the principal result. */
  principal: { readonly result: Result } | undefined = undefined;
  private readonly taken = new Set<string>();

  constructor(
    readonly baseUri: string | undefined,
    readonly deliver: Deliver<Result>,
  ) {}

  open(href: string, settings: SerializationSettings): Destination {
    const base = this.baseUri ?? 'file:///';
    const uri = resolveReference(href, base);
    if (this.taken.has(uri))
      raise('XTDE1490', `Two result documents are written to ${href === '' ? 'the principal result' : `"${href}"`}`);
    this.taken.add(uri);
    const isPrincipal = href === '' || uri === this.baseUri;
    const { writer, close } = this.deliver(settings, uri, isPrincipal);
    const keep = (result: Result): unknown =>
      isPrincipal ? (this.principal = { result }) : this.secondary.push({ href, uri, result });
    return { uri: this.baseUri && uri, writer, close: () => void keep(close()) };
  }
}
