import { NamespaceScope } from '../../../dom/namespace-scope.js';
import { splitAtSpace } from '../../../dom/white-space.js';
import { MARK, MARKED, toEqName } from '../names.js';
import type { Note } from '../note.js';
import type { SefNode } from '../sef.js';

/** What we must know of an `xsl:output`, since we finish the text that SaxonJS writes. */
export interface OutputFormat {
  readonly method?: string;
  readonly encoding: string;
  readonly mediaType?: string;
  /** As `Q{uri}local`. */
  readonly cdataElements: readonly string[];
  readonly characterMaps: readonly string[];
}

/** The output definitions of a compiled stylesheet. */
export class OutputFormats {
  constructor(
    private readonly sef: SefNode,
    private readonly notes: readonly Note[],
  ) {}

  /** The name of the unnamed one is `''`. */
  named(format: string): OutputFormat {
    const properties = this.declared('output', format)?.C ?? [];
    const property = (name: string): string | undefined =>
      properties.find((found) => found.name === name)?.value?.trim();
    return {
      method: property('method'),
      encoding: property('encoding') ?? 'UTF-8',
      mediaType: property('media-type'),
      cdataElements: this.notes.flatMap(({ cdata }) => (cdata?.format === format ? cdata.elements : [])),
      characterMaps: splitAtSpace(property('use-character-maps') ?? ''),
    };
  }

  /** That of a result document, from the query that `redirectResultDocument` gave it. */
  fromQuery(query: URLSearchParams): OutputFormat {
    const scope = NamespaceScope.of(JSON.parse(query.get('namespaces') ?? '[]'));
    const name = query.get('format')?.trim();
    const format = this.named((name && toEqName(name, scope)) ?? '');
    const elements = splitAtSpace(query.get('cdata-section-elements') ?? '');
    return {
      ...format,
      method: query.get('method')?.trim() ?? format.method,
      encoding: query.get('encoding')?.trim() ?? format.encoding,
      cdataElements: [
        ...format.cdataElements,
        ...elements.flatMap((found) => toEqName(found, scope, scope.defaultUri) ?? []),
      ],
    };
  }

  /** The character map that marks text for `guardHtml`. It replaces the stylesheet's own, so it has those too. */
  markingMap({ characterMaps }: OutputFormat): Record<string, string> {
    const own = characterMaps.flatMap((name) => this.declared('charMap', name)?.C ?? []);
    return Object.fromEntries([
      ...MARKED.map((character) => [character, MARK + character]),
      ...own.map(({ c, s }) => [String.fromCodePoint(Number(c)), s ?? '']),
    ]) as Record<string, string>;
  }

  private declared(kind: string, name: string): SefNode | undefined {
    return this.sef.C?.find((node) => node.N === kind && (node.name ?? '') === name);
  }
}
