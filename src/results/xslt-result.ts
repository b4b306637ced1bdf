import { readingModels } from '../adapters/cursors.js';
import { exposer } from '../adapters/model-part.js';
import { serializeNode } from '../dom/write/serialize.js';
import { Budget } from '../errors/budget.js';
import type { XsltEngine } from '../xslt/engine.js';
import { findCharset } from '../xslt/loader/charsets.js';
import type { Stylesheet } from '../xslt/stylesheet.js';
import { fillIn, pathSegment } from './interpolate.js';
import { pageReply, type Reply } from './reply.js';
import { readOptions } from './result-options.js';
import { sharedEngine } from './shared-engine.js';

export type { Reply };

export interface XSLTResultOptions {
  /** A path below the engine's `root`. Without it, the adapted XML itself is sent. */
  stylesheetLocation?: string;
  /** Without it, an engine for the working directory is used, which all such results share. */
  engine?: XsltEngine;
  /** The part of the model to show: a property path, or `{a, b.c}` for a list of several. */
  exposedValue?: string;
  /** Whether `${path}` in the location is read from the model. A value fills one segment. */
  parse?: boolean;
  /** 200 by default. */
  status?: number;
  /** Overrides `xsl:output`. */
  encoding?: string;
  /** Compiles for every request, and neither reads nor fills the engine's cache. */
  noCache?: boolean;
  /** The stylesheet's parameters. */
  params?: Readonly<Record<string, unknown>>;
}

const NAMES = [
  'stylesheetLocation',
  'engine',
  'exposedValue',
  'parse',
  'status',
  'encoding',
  'noCache',
  'params',
] as const;

/**
 * Makes a response from a model and a stylesheet. It keeps no state, so one object serves every request.
 *
 * @example
 * const orders = new XSLTResult('views/orders.xsl');
 * createServer((request, response) => send(response, orders.execute({ title: 'Orders' })));
 */
export class XSLTResult {
  private readonly options: XSLTResultOptions;
  private readonly expose: (model: unknown) => unknown;

  constructor(options: string | XSLTResultOptions = {}) {
    this.options = readOptions(options, { type: 'XSLT', names: NAMES });
    this.expose = exposer(this.options.exposedValue);
  }

  /** The whole page, or an error: never a part of one. */
  execute(model: unknown): Reply {
    const { engine = sharedEngine(), parse, noCache } = this.options;
    const location = this.locationFor(model, parse, engine);
    return this.reply(model, location === undefined ? engine : engine.load(location, { noCache }));
  }

  /** As `execute`, but other requests are served while SaxonJS compiles. */
  executeAsync(model: unknown): Promise<Reply> {
    return this.executeWith(model, {});
  }

  /** @internal `defaults` hold where the options say nothing. */
  async executeWith(model: unknown, defaults: Pick<XSLTResultOptions, 'engine' | 'parse'>): Promise<Reply> {
    const { engine = defaults.engine ?? sharedEngine(), parse = defaults.parse, noCache } = this.options;
    const location = this.locationFor(model, parse, engine);
    return this.reply(model, location === undefined ? engine : await engine.loadAsync(location, { noCache }));
  }

  private locationFor(model: unknown, parse: boolean | undefined, { adapters }: XsltEngine): string | undefined {
    const location = this.options.stylesheetLocation;
    return parse && location !== undefined ? fillIn(location, model, pathSegment, adapters) : location;
  }

  private reply(model: unknown, renderer: Stylesheet | XsltEngine): Reply {
    const { status, encoding, params } = this.options;
    const shown = this.expose(model);
    if ('serialize' in renderer) {
      return pageReply(renderer.serialize({ model: shown }, { encoding, params }), renderer.output.mediaType, status);
    }
    const budget = new Budget(renderer.limits);
    budget.startClock();
    const page = readingModels(budget, [model], () => {
      const document = renderer.adapters.adaptForRender('result', shown, budget);
      const charset = findCharset(encoding ?? 'UTF-8');
      return serializeNode(document, { method: 'xml', encoding }, { charset, budget });
    });
    return pageReply(page, undefined, status);
  }
}
