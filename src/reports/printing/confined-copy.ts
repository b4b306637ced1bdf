import { copyNode } from '../../dom/write/copy-node.js';
import { closeWriter, openWriter } from '../../dom/write/serialize.js';
import type { XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { describeThrown } from '../../errors/fail.js';
import { fs, paths, urls } from './built-ins.js';
import { ReferenceFilter } from './reference-filter.js';
import type { Resource, Resources } from './resources.js';

/** The first bytes of the files that cannot name another: PNG, JPEG, GIF, TIFF, BMP and colour profiles. */
const SELF_CONTAINED = /^(\x89PNG|\xFF\xD8\xFF|GIF8|II\*\0|MM\0\*|BM|\0[^]{35}acsp)/;
const OUTPUT = { method: 'xml', mediaType: 'application/xml' } as const;

/**
 * FOP reads whatever URL a document names, and cannot be told not to. So it is given a copy of the document in a
 * folder of its own, in which every reference leads to a copy of an allowed file. An SVG image is treated likewise.
 */
export class ConfinedCopy {
  /** The URL of each copy, by the path of its original. */
  private readonly copies = new Map<string, string | undefined>();
  private readonly budget: Budget;

  constructor(
    private readonly folder: string,
    private readonly resources: Resources,
  ) {
    this.budget = new Budget(resources.loader.limits);
    this.budget.startClock();
  }

  /** Writes a document as `name` in the folder. `original` is the file that it came from, if any. */
  async write(name: string, content: string | Uint8Array, original?: string): Promise<void> {
    const document = this.resources.loader.parse(content, undefined, { budget: this.budget });
    // Files are read without blocking, so a first pass only lists the references.
    const replacements = new Map<string, string | undefined>();
    const listed = this.filter(document, (href) => void replacements.set(href, undefined));
    for (const href of replacements.keys()) replacements.set(href, await this.copy(href, original));
    const text = replacements.size === 0 ? listed : this.filter(document, (href) => replacements.get(href));
    await fs().promises.writeFile(paths().join(this.folder, name), text);
  }

  private filter(document: XNode, replace: (href: string) => string | undefined): string {
    const writer = openWriter(OUTPUT, this.budget);
    copyNode(document, new ReferenceFilter(writer, replace));
    return closeWriter(writer, OUTPUT).text;
  }

  private async copy(href: string, referrer: string | undefined): Promise<string | undefined> {
    const resource = await this.resources.read(href, referrer);
    if (resource === undefined) return undefined;
    const key = resource.path ?? href;
    if (!this.copies.has(key)) {
      const name = `image-${this.copies.size}`;
      // An image that names itself finds this entry, and is left out there.
      this.copies.set(key, undefined);
      this.copies.set(key, await this.store(name, href, resource));
    }
    const url = this.copies.get(key);
    return url && url + (/#[\w.-]+$/.exec(href)?.[0] ?? '');
  }

  private async store(stem: string, href: string, { bytes, path }: Resource): Promise<string | undefined> {
    const isSelfContained = SELF_CONTAINED.test(String.fromCharCode(...bytes.subarray(0, 40)));
    const name = isSelfContained ? stem : `${stem}.svg`;
    const target = paths().join(this.folder, name);
    try {
      await (isSelfContained ? fs().promises.writeFile(target, bytes) : this.write(name, bytes, path));
    } catch (error) {
      this.budget.check();
      const reason = describeThrown(error).split('\n')[0];
      return this.resources.leaveOut(href, `It cannot be read as PNG, JPEG, GIF, TIFF, BMP or SVG: ${reason}`);
    }
    return urls().pathToFileURL(target).href;
  }
}
