import { readingModels } from '../../adapters/cursors.js';
import { DOCUMENT, ELEMENT } from '../../dom/node-kind.js';
import { isLargerThan } from '../../dom/read/utf8-size.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import type { Serialized } from '../../dom/write/output-settings.js';
import { XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { fail } from '../../errors/fail.js';
import { exceed } from '../../errors/limits.js';
import { chargeText } from '../../errors/long-text.js';
import { DOCUMENT_FRAGMENT } from '../../proxy/proxy-children.js';
import { proxyDocument } from '../../proxy/proxy-node.js';
import { isDomNode } from '../../proxy/to-x-node.js';
import type { Environment } from '../environment.js';
import type { Executable, Job } from '../executable.js';
import type { JobOptions } from '../options.js';
import { callersName, checkJobOptions, startOf } from './check-options.js';
import { asRender } from './exhaustion.js';
import { warnOfUnknownOptions } from './job-options.js';

const DOCUMENT_LIKE = [DOCUMENT, DOCUMENT_FRAGMENT, ELEMENT];

/** `instanceof TreeNode` would bring the code of trees into the bundles of views that build none. */
const isBuilt = (node: XNode): boolean => (node as TreeNode).region !== undefined;

/** Makes the source document, stripped, while the clock runs. */
export type SourceMaker = (budget: Budget) => XNode | undefined;

/** Runs a compiled stylesheet. All that a render changes is in its `Job`, so one may start another. */
export class Runner {
  constructor(
    private readonly executable: Executable,
    private readonly environment: Environment,
  ) {}

  render(model: unknown, options: JobOptions = {}): Serialized {
    const { adapters, onMessage } = this.environment;
    const { strip } = this.executable;
    return this.run(
      (budget) => adapters.adaptForRender(options.rootName ?? 'result', model, budget, strip, onMessage),
      options,
      model,
    );
  }

  transform(source: unknown, options: JobOptions = {}): Serialized {
    if (options?.xinclude) fail('NOT_PRECOMPILABLE', 'XInclude needs an engine');
    return this.run(() => (source === undefined ? undefined : this.documentOf(source)), options);
  }

  run(makeSource: SourceMaker, options: JobOptions, model?: unknown): Serialized {
    let result;
    try {
      result = this.perform(makeSource, options, model, (job) => this.executable.run(job));
    } catch (error) {
      throw this.executable.explain?.(error) ?? error;
    }
    const { limits } = this.environment;
    // The writers count characters, which is cheaper.
    if (isLargerThan(result.text, limits.outputBytes)) exceed('outputBytes', limits, 'The output is too large');
    return result;
  }

  callFunction(name: string, args: readonly unknown[] = [], options: JobOptions = {}): unknown {
    const { executable } = this;
    const key = callersName(name, 'The first argument');
    if (!Array.isArray(args)) fail('INVALID_ARGUMENT', 'The arguments of the function must be an array');
    if (executable.callFunction === undefined) {
      const needs = executable.backend === 'saxon' ? 'the native back end' : 'the rules of XSLT 3.0';
      fail('INVALID_ARGUMENT', `callFunction needs ${needs}, which this stylesheet does not run on`);
    }
    const call = (job: Job): unknown => executable.callFunction!(key, args, job);
    return this.perform(() => undefined, options, args, call);
  }

  /** A DOM node as a stripped source. An element stands for a document with that root, as in browsers. */
  documentOf(source: unknown, baseUri?: string): XNode {
    if (!isDomNode(source) || !DOCUMENT_LIKE.includes(source.nodeType)) {
      fail(
        'INVALID_ARGUMENT',
        'The source must be XML as a string, a Uint8Array or a DOM. For any other value, call render',
      );
    }
    const { strip } = this.executable;
    if (!(source instanceof XNode)) return proxyDocument(source, strip, baseUri);
    const known = source.documentInfo().baseUri;
    if (source.kind === DOCUMENT && (baseUri ?? known) === known) return strip ? source.stripped(strip) : source;
    if (source.kind !== DOCUMENT || !isBuilt(source)) return proxyDocument(source, strip, baseUri ?? known);
    // A proxy would lose what the DTD declared.
    const copy = source.stripped(strip ?? (() => false));
    copy.documentInfo().baseUri = baseUri;
    return copy;
  }

  /** Does `work` within the limits of a render. */
  perform<Result>(makeSource: SourceMaker, options: JobOptions, model: unknown, work: (job: Job) => Result): Result {
    const { environment } = this;
    const budget = new Budget(environment.limits);
    return asRender(() =>
      readingModels(budget, [model, options?.params], () => {
        checkJobOptions(options);
        warnOfUnknownOptions(options, environment);
        const { template, mode } = startOf(options);
        budget.startClock();
        const source = makeSource(budget);
        if (source !== undefined && isBuilt(source)) chargeText(source.documentInfo().longestText);
        return work({ source, template, mode, options, budget, environment });
      }),
    );
  }
}
