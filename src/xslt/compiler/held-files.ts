// The files that a precompiled module of XSLT 3.0 holds, and the names by which it knows them.
import { decode } from '../../dom/read/decode.js';
import type { XNode } from '../../dom/x-node.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { Environment } from '../environment.js';
import { heldKey, type HeldKind } from '../runtime/v3/held-files.js';
import { withoutIgnorableSpace } from '../runtime/v3/ignorable-space.js';
import { resolveReference } from '../runtime/v3/uris.js';
import { placeOf } from '../stylesheet-nodes.js';
import type { Batch } from './emit/batch.js';
import { type Code, js } from './emit/code.js';
import { relativeTo } from './emit/module.js';
import { treeUnit } from './emit/units/documents.js';
import { baseUriOf } from './load/source.js';
import type { FileHolder, FileRequest } from './lower/v3/components/held-files.js';

export class HeldFiles implements FileHolder {
  /** A file that is missing has no content, and is an error only if a render reads it. */
  private readonly files = new Map<string, { uri?: string; content?: XNode | string }>();
  private readonly folder: readonly string[];

  constructor(
    principal: XNode,
    private readonly environment: Environment,
  ) {
    this.folder = (baseUriOf(principal) ?? '').split('/').slice(0, -1);
  }

  /** A path from the folder of the principal module. Two dots would be lost when a reference is resolved against it. */
  hide(uri: string | undefined): string | undefined {
    if (!uri?.startsWith('file:')) return uri;
    return `precompiled:/${relativeTo(this.folder, uri.split('/')).replaceAll('../', '__/')}`;
  }

  hold({ kind, href, base, source, mayFail }: FileRequest): void {
    const key = heldKey(kind, base === undefined ? this.hide(href)! : href, this.hide(base));
    if (this.files.get(key)?.content !== undefined) return;
    try {
      const uri = this.hide(base === undefined ? href : resolveReference(href, base));
      this.files.set(key, { uri, content: this.read(kind, href, base, source) });
    } catch (error) {
      if (!(error instanceof XsltViewError)) throw error;
      if (!mayFail && error.code !== 'FILE_NOT_FOUND') throw error.locate(placeOf(source));
      this.files.set(key, {});
    }
  }

  private read(kind: HeldKind, href: string, base: string | undefined, source: XNode): XNode | string {
    const { readDocument, readResource, limits, decodeLegacy } = this.environment;
    if (kind === 'document') {
      const isOwn = href === '' && base === baseUriOf(source.rootNode());
      return isOwn ? source.rootNode() : withoutIgnorableSpace(readDocument(href, base, {}).rootNode());
    }
    const { content, uri } = readResource(href, base);
    return decode(content, { limits, decodeLegacy, encoding: kind.encoding, file: uri }, 'text');
  }

  /** The field of the module that has them, if there are any. */
  emit(batch: Batch): Code | undefined {
    const entries = [...this.files].map(([key, { uri, content }]) => {
      if (content === undefined) return js`[${key}, {}]`;
      if (typeof content === 'string') return js`[${key}, { text: ${batch.constant(js`${content}`, 'text')} }]`;
      const build = treeUnit(content, batch.linker);
      batch.units.add(build);
      return js`[${key}, { uri: ${uri}, build: ${build.name} }]`;
    });
    return entries.length === 0 ? undefined : js`held: new Map([${entries}])`;
  }
}
