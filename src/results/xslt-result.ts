import type { AdapterFactory } from '../adapters/adapter-factory.js';
import { readingModels } from '../adapters/cursors.js';
import { watchShown } from '../adapters/early-failures.js';
import { exposer } from '../adapters/model-part.js';
import { serializeNode } from '../dom/write/serialize.js';
import { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import type { XsltEngine } from '../xslt/engine.js';
import { type Expand, expander } from './expander.js';
import { pathSegment } from './interpolate.js';
import { pageReply, type Reply } from './reply.js';
import { readOptions } from './result-options.js';
import type { ResultContext } from './result.js';
import { sharedEngine } from './shared-engine.js';
import { streamReply } from './stream-reply.js';
import { checkView, EXPANDED, expandViewOptions, type View, VIEW_OPTIONS, type ViewOptions } from './view.js';

export type { Reply };

export interface XSLTResultOptions extends ViewOptions {
  /** A path below the engine's `root`, or a compiled stylesheet. Without it, the adapted XML itself is sent. */
  stylesheetLocation?: View;
  /** Another name that Struts has for `stylesheetLocation`. */
  location?: View;
  /** Without it, an engine for the working directory is used, which all such results share. */
  engine?: XsltEngine;
  /** The part of the model to show: a property path, or `{a, b.c}` for a list of several. */
  exposedValue?: string;
  /** Whether `${path}` is read from the model: in the location, `template`, `mode`, `locale` and `timeZone`. */
  parse?: boolean;
  /** 200 by default. */
  status?: number;
  /** Compiles for every request, and neither reads nor fills the engine's cache. */
  noCache?: boolean;
}

const NAMES = ['stylesheetLocation', 'engine', 'exposedValue', 'parse', 'status', 'noCache', ...VIEW_OPTIONS] as const;

/**
 * Makes a response from a model and a stylesheet. It keeps no state, so one object serves every request.
 *
 * @example
 * const orders = new XSLTResult('views/orders.xsl');
 * createServer((request, response) => send(response, orders.execute({ title: 'Orders' })));
 */
export class XSLTResult {
  /** @internal The host will call the page HTML whatever it is, so data must be guarded for that. */
  isSentAsHtml = false;
  private readonly options: XSLTResultOptions;
  private readonly expose: (model: unknown) => unknown;

  constructor(options: View | XSLTResultOptions = {}) {
    this.options = readOptions<XSLTResultOptions>(options, {
      type: 'XSLT',
      names: NAMES,
      aliases: { location: 'stylesheetLocation' },
    });
    const { stylesheetLocation, exposedValue } = this.options;
    const needy = ([...EXPANDED, 'fragment', 'output', 'stream'] as const).find(
      (name) => this.options[name] !== undefined,
    );
    if (stylesheetLocation !== undefined) checkView(stylesheetLocation);
    else if (needy !== undefined) fail('INVALID_ARGUMENT', `The option ${needy} needs a stylesheetLocation`);
    this.expose = exposer(exposedValue);
  }

  /** Returns the whole page or throws. It never returns a part of a page. */
  execute(model: unknown): Reply {
    if (this.options.stream) fail('INVALID_ARGUMENT', 'A result with stream: true must wait. Call executeAsync');
    const { engine = sharedEngine(), parse = false, noCache, stylesheetLocation: view } = this.options;
    const expand = expander({ parse }, model, { engine });
    const stylesheet = typeof view === 'string' ? engine.load(expand(view, pathSegment), { noCache }) : view;
    return this.reply(model, stylesheet, engine, expand);
  }

  /** As `execute`, but other requests are served while SaxonJS compiles. */
  executeAsync(model: unknown): Promise<Reply> {
    return this.executeWith(model, {}, false);
  }

  /** @internal Where the options say nothing, the engine of the context and `parsesByDefault` apply. */
  async executeWith(model: unknown, context: ResultContext, parsesByDefault: boolean): Promise<Reply> {
    if (this.options.stream) watchShown(model, this.expose(model));
    const {
      engine = context.engine ?? sharedEngine(),
      parse = parsesByDefault,
      noCache,
      stylesheetLocation: view,
    } = this.options;
    const expand = expander({ parse }, model, { ...context, engine });
    const stylesheet = typeof view === 'string' ? await engine.loadAsync(expand(view, pathSegment), { noCache }) : view;
    if (!this.options.stream) return this.reply(model, stylesheet, engine, expand, context.adapters);
    if (!('serializeToStream' in stylesheet!)) {
      fail('NOT_PRECOMPILABLE', 'A precompiled stylesheet cannot stream. Load this one with an engine');
    }
    const { options, mediaType } = this.settingsFor(stylesheet, expand);
    const page = stylesheet.serializeToStream(this.expose(model), options);
    return streamReply(page, mediaType, this.options.status, engine);
  }

  private settingsFor(stylesheet: Exclude<View, string>, expand: Expand): { options: ViewOptions; mediaType?: string } {
    const { output } = this.options;
    const options = expandViewOptions(this.options, expand);
    if (this.isSentAsHtml && stylesheet.backend === 'native') options.output = { ...output, 'media-type': 'text/html' };
    return { options, mediaType: output?.['media-type'] ?? stylesheet.output.mediaType };
  }

  private reply(
    model: unknown,
    stylesheet: Exclude<View, string> | undefined,
    engine: XsltEngine,
    expand: Expand,
    adapters: AdapterFactory = engine.adapters,
  ): Reply {
    const { status, encoding } = this.options;
    const shown = this.expose(model);
    if (stylesheet !== undefined) {
      const { options, mediaType } = this.settingsFor(stylesheet, expand);
      return pageReply(stylesheet.serialize({ model: shown }, options), mediaType, status, engine);
    }
    const budget = new Budget(engine.limits);
    budget.startClock();
    const page = readingModels(budget, [model], () => {
      const document = adapters.adaptForRender('result', shown, budget);
      const charset = engine.environment.findCharset(encoding ?? 'UTF-8');
      return serializeNode(document, { method: 'xml', encoding }, { charset, budget });
    });
    return pageReply(page, undefined, status, engine);
  }
}
