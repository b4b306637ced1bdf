import { serializeNode } from '../dom/write/serialize.js';
import { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import { AdapterFactory, defaultFactory, FACTORY_OPTIONS } from './adapter-factory.js';
import { readingModels } from './cursors.js';

export interface ToXmlOptions {
  /** The name of the root element; `result` by default. */
  rootName?: string;
  adapters?: AdapterFactory;
  indent?: boolean;
}

/**
 * The XML that a stylesheet sees for a value, with no XML declaration.
 *
 * @example toXml({ tags: ['a'] }); // '<result><tags><item>a</item></tags></result>'
 */
export function toXml(value: unknown, options: ToXmlOptions = {}): string {
  const { rootName = 'result', adapters = defaultFactory(), indent = false } = options;
  if (!(adapters instanceof AdapterFactory)) fail('INVALID_ARGUMENT', 'adapters must be an AdapterFactory');
  // If a filter were silently ignored, the output would show what the filter was meant to hide.
  const stray = FACTORY_OPTIONS.find((name) => name in options);
  if (stray)
    fail('INVALID_ARGUMENT', `${stray} is an option of the factory: pass adapters: new AdapterFactory({ ${stray} })`);
  const budget = new Budget(adapters.limits);
  budget.startClock();
  return readingModels(budget, [value], () => {
    const document = adapters.adaptForRender(rootName, value, budget);
    return serializeNode(document, { method: 'xml', omitXmlDeclaration: true, indent }, { budget }).text.trimEnd();
  });
}
