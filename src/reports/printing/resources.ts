import { describeThrown, fail } from '../../errors/fail.js';
import { exceed } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { XsltEngine } from '../../xslt/engine.js';
import type { Loader } from '../../xslt/loader/loader.js';
import { fs, paths, urls } from './built-ins.js';

export interface Resource {
  readonly bytes: Uint8Array;
  /** Its real path, unless it came from a `data:` URL. */
  readonly path?: string;
}

/** The images, fonts and style sheets of one report. A printer gets them from here, and reads nothing for itself. */
export class Resources {
  readonly loader: Loader;
  readonly warn: (text: string) => void;

  constructor(
    engine: XsltEngine,
    private readonly neighbours: readonly string[],
  ) {
    this.loader = engine.loader;
    this.warn = engine.environment.onMessage;
  }

  /** What a URL names, if that lies below `root`. Otherwise the report goes on without it, with a warning. */
  async read(href: string, referrer?: string): Promise<Resource | undefined> {
    try {
      if (/^data:/i.test(href)) return { bytes: new Uint8Array(await (await fetch(href)).arrayBuffer()) };
      const path = this.locate(href, referrer);
      const { limits } = this.loader;
      if (fs().statSync(path).size > limits.inputBytes) exceed('inputBytes', limits, 'The file is too large');
      return { bytes: await this.loader.readBytes(path), path };
    } catch (error) {
      return this.leaveOut(href, describeThrown(error));
    }
  }

  leaveOut(href: string, reason: string): undefined {
    this.warn(`The report leaves out "${href.length > 200 ? `${href.slice(0, 200)}…` : href}". ${reason}`);
    return undefined;
  }

  /** A path is tried beside the file that names it, then as it is, and then below each root. */
  private locate(href: string, referrer: string | undefined): string {
    if (/^file:/i.test(href)) return this.loader.locate(urls().fileURLToPath(href));
    if (/^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(href)) {
      fail('UNSUPPORTED_URI', 'Nothing is fetched from the network. Keep a copy below root');
    }
    const { dirname, join } = paths();
    const name = process.getBuiltinModule('node:querystring').unescape(href.replace(/[?#][^]*/, ''));
    const neighbours = referrer === undefined ? this.neighbours : [referrer];
    for (const path of [...neighbours.map((file) => join(dirname(file), name)), name]) {
      try {
        return this.loader.locate(path);
      } catch (error) {
        if (!(error instanceof XsltViewError)) throw error;
      }
    }
    return this.loader.locate(name.replace(/^\/+/, ''));
  }
}
