import { join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Serialized } from '../../dom/write/output-settings.js';
import { fail } from '../../errors/fail.js';
import { realPathOf } from '../../xslt/loader/files.js';
import { displayPath, pathBelow } from '../io/paths.js';
import type { OutputFile } from '../io/write-file.js';
import { encodeChunks } from '../io/write-output.js';

/** Holds what `exsl:document` and `xsl:result-document` make until the render has succeeded. */
export class ResultDocuments {
  private readonly documents = new Map<string, OutputFile>();

  /**
   * @param base The folder that an `href` starts from.
   * @param folder The output folder, which no document may leave.
   * @param isSource Says whether a real path is that of a stylesheet or an input.
   */
  constructor(
    private readonly base: string,
    private readonly folder: string,
    private readonly isSource: (path: string) => boolean,
  ) {}

  add(href: string, document: Serialized, replaces = false): void {
    const path = this.confine(href);
    if (!replaces && this.documents.has(path))
      fail('OUTPUT_CONFLICT', `The result document "${href}" is written twice`);
    if (this.isSource(path)) fail('OUTPUT_CONFLICT', `The result document "${href}" would replace a file that is read`);
    this.documents.set(path, { path, chunks: encodeChunks(document) });
  }

  has(path: string): boolean {
    return this.documents.size > 0 && this.documents.has(realPathOf(path));
  }

  files(): OutputFile[] {
    return [...this.documents.values()];
  }

  private confine(href: string): string {
    const named = this.toPath(href);
    const path = named === undefined ? undefined : realPathOf(named);
    const way = path === undefined ? undefined : pathBelow(realPathOf(this.folder), path);
    if (way === undefined) {
      const folder = displayPath(resolve(this.folder));
      fail('OUTSIDE_OUTPUT_FOLDER', `The result document "${href}" is not a file below the output folder, ${folder}`);
    }
    const segments = way.toLowerCase().split(sep);
    if (segments.at(-1)!.startsWith('.') || segments.includes('.git')) {
      fail('OUTSIDE_OUTPUT_FOLDER', `The result document "${href}" is a dot file or part of .git`);
    }
    return path!;
  }

  private toPath(href: string): string | undefined {
    // Names are often made from data, where #, ? and a lone % are only characters.
    const reference = href.replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent);
    try {
      const path = fileURLToPath(new URL(reference, pathToFileURL(join(resolve(this.base), sep))));
      return path.endsWith(sep) || path.includes('\0') ? undefined : path;
    } catch {
      return undefined;
    }
  }
}
