import { readingModels } from '../../adapters/cursors.js';
import { DOCUMENT, ELEMENT } from '../../dom/node-kind.js';
import { isLargerThan } from '../../dom/read/utf8-size.js';
import { TreeNode } from '../../dom/tree/tree-node.js';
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
import { asRender } from './exhaustion.js';
import { warnOfUnknownOptions } from './job-options.js';

const DOCUMENT_LIKE = [DOCUMENT, DOCUMENT_FRAGMENT, ELEMENT];

/** Makes the source document, stripped, while the clock runs. */
export type SourceMaker = (budget: Budget) => XNode;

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
    return this.run(() => this.documentOf(source), options);
  }

  run(makeSource: SourceMaker, options: JobOptions, model?: unknown): Serialized {
    const result = this.perform(makeSource, options, model, (job) => this.executable.run(job));
    const { limits } = this.environment;
    // The writers count characters, which is cheaper.
    if (isLargerThan(result.text, limits.outputBytes)) exceed('outputBytes', limits, 'The output is too large');
    return result;
  }

  /** `convert` makes something of the result tree, within the limits of the render. */
  runToTree<Result>(
    makeSource: SourceMaker,
    options: JobOptions,
    convert: (root: XNode, budget: Budget) => Result,
  ): Result {
    return this.perform(makeSource, options, undefined, (job) => convert(this.executable.runToTree(job), job.budget));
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
    if (source.kind !== DOCUMENT || !(source instanceof TreeNode))
      return proxyDocument(source, strip, baseUri ?? known);
    // A proxy would lose what the DTD declared.
    const copy = source.stripped(strip ?? (() => false));
    copy.documentInfo().baseUri = baseUri;
    return copy;
  }

  private perform<Result>(
    makeSource: SourceMaker,
    options: JobOptions,
    model: unknown,
    work: (job: Job) => Result,
  ): Result {
    const { environment } = this;
    const budget = new Budget(environment.limits);
    return asRender(() =>
      readingModels(budget, [model, options?.params], () => {
        checkOptions(options);
        warnOfUnknownOptions(options, environment);
        budget.startClock();
        const source = makeSource(budget);
        if (source instanceof TreeNode) chargeText(source.documentInfo().longestText);
        return work({ source, options, budget, environment });
      }),
    );
  }
}

function checkOptions(options: JobOptions): void {
  if (typeof options !== 'object' || options === null) fail('INVALID_ARGUMENT', 'The options must be an object');
  const { params = {}, encoding = '', onDocument } = options;
  if (typeof params !== 'object' || params instanceof Map || Array.isArray(params)) {
    fail('INVALID_ARGUMENT', 'params must be a plain object, with a property for each parameter');
  }
  if (typeof encoding !== 'string') fail('INVALID_ARGUMENT', "encoding must be a name, such as 'UTF-8'");
  if (onDocument && typeof onDocument !== 'function') fail('INVALID_ARGUMENT', 'onDocument must be a function');
}
