import { ATTRIBUTE } from '../dom/node-kind.js';
import { asDom } from '../dom/w3c/bases.js';
import { namedNodeMap } from '../dom/w3c/node-lists.js';
import { showAsDom } from '../dom/w3c/show-as-dom.js';
import type { StripTest, XNode } from '../dom/x-node.js';
import { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import { DEFAULT_LIMITS, type Limits, type ResolvedLimits, resolveLimits } from '../errors/limits.js';
import { refuseUnknownOptions } from '../errors/unknown-options.js';
import { proxyAttributes } from '../proxy/proxy-attributes.js';
import { DOCUMENT_FRAGMENT, proxyChild } from '../proxy/proxy-children.js';
import { ProxyNode } from '../proxy/proxy-node.js';
import { isDomNode } from '../proxy/to-x-node.js';
import { adaptRoot } from './adapt-value.js';
import { Adaptation, type Rules } from './adaptation.js';
import { AdapterNode } from './adapter-node.js';
import { adaptProperty } from './bean-children.js';
import { ModelPart } from './model-part.js';
import { checkRootName } from './plain-factory.js';
import { compileFilters, type Origin, type PropertyFilter, type PropertyFilters } from './property-filter.js';
import { type AdapterType, Registry } from './registry.js';

export interface AdapterFactoryOptions extends PropertyFilters {
  /** `struts` gives the XML of Apache Struts 2, so that its stylesheets run unchanged. */
  preset?: 'struts';
  /** `null` is `<p nil="true"/>` by default, nothing with `omit`, and `<p>null</p>` with `text`. */
  nulls?: 'nil' | 'omit' | 'text';
  limits?: Limits;
  /** Is called for each getter that throws under the `struts` preset. */
  onWarning?: (text: string) => void;
}

/** A class of values. `BigInt` and `Symbol` are no constructors, so the type asks only for the prototype. */
export type ValueType = { readonly prototype: unknown };

/** A node of an adapted document, or nothing for a node that stands alone. */
type AdapterParent = AdapterNode | Node | null;

/** @internal */
export const FACTORY_OPTIONS = ['preset', 'nulls', 'includeProperties', 'excludeProperties', 'limits', 'onWarning'];

function demand(condition: boolean, reason: string): asserts condition {
  if (!condition) fail('INVALID_ARGUMENT', reason);
}

/**
 * Shows JavaScript values as a lazy, read-only DOM.
 *
 * @example
 * const document = new AdapterFactory().adaptDocument('result', { user: { name: 'A' } });
 * document.getElementsByTagName('name')[0].textContent; // 'A'
 */
export class AdapterFactory {
  /** @internal */
  registry = new Registry();
  /** @internal */
  readonly limits: ResolvedLimits;
  /** @internal */
  readonly rules: Rules;
  private filters: readonly PropertyFilters[];
  private filter: PropertyFilter | undefined;
  private partFilters = new WeakMap<readonly Origin[], PropertyFilter | undefined>();

  constructor(options: AdapterFactoryOptions = {}) {
    demand(typeof options === 'object' && options !== null, 'The options of AdapterFactory must be an object');
    refuseUnknownOptions('AdapterFactory', options, FACTORY_OPTIONS);
    const { preset, nulls = preset ? 'text' : 'nil', includeProperties, excludeProperties, onWarning } = options;
    demand(preset === undefined || preset === 'struts', 'The only preset is "struts"');
    demand(['nil', 'omit', 'text'].includes(nulls), 'nulls must be "nil", "omit" or "text"');
    demand(onWarning === undefined || typeof onWarning === 'function', 'onWarning must be a function');
    this.rules = { nulls, struts: preset === 'struts', splicesInPlace: preset === 'struts', onWarning };
    this.limits = resolveLimits(options.limits);
    this.filters = [{ includeProperties, excludeProperties }];
    this.filter = compileFilters(this.filters);
    showAsDom();
  }

  /** A read-only document whose root element has the given name and shows the value. */
  adaptDocument(propertyName: string, value: unknown): Document {
    return asDom<Document>(this.adaptForRender(propertyName, value, new Budget(this.limits)))!;
  }

  /** The element for a property of `parent`, or `null` if the value has none or a filter hides it. */
  adaptNode(parent: AdapterParent, propertyName: string, value: unknown): Element | null {
    demand(typeof propertyName === 'string', 'The name of a property must be a string');
    return asDom(adaptProperty(this.ownNode(parent), propertyName, value));
  }

  /** The element for a property that is `null`, as the `nulls` option has it. */
  adaptNullValue(parent: AdapterParent, propertyName: string): Element | null {
    return this.adaptNode(parent, propertyName, null);
  }

  /** Shows a node of any DOM below `parent`. A document gives its root element, and a document type `null`. */
  proxyNode(parent: AdapterParent, node: object): Node | null {
    demand(isDomNode(node) && node.nodeType !== DOCUMENT_FRAGMENT, 'proxyNode takes one DOM node');
    const above = parent instanceof ProxyNode ? parent : this.ownNode(parent);
    if (node.nodeType === ATTRIBUTE) return asDom(proxyAttributes(above, [node as Attr])[0]);
    return asDom(proxyChild(above, node, above instanceof ProxyNode ? above.host : above.adaptation));
  }

  /** Shows attributes of any DOM as those of `parent`, without the `xmlns` ones. */
  proxyNamedNodeMap(parent: AdapterParent, attributes: ArrayLike<object>): NamedNodeMap {
    const list = Array.from(attributes ?? [null]);
    demand(
      list.every((node) => isDomNode(node) && node.nodeType === ATTRIBUTE),
      'proxyNamedNodeMap takes the attributes of a DOM element',
    );
    return namedNodeMap(proxyAttributes(parent instanceof ProxyNode ? parent : this.ownNode(parent), list as Attr[]));
  }

  /** Registers an adapter for a class and its subclasses. `String`, `Number` and so on cover primitives. */
  registerAdapterType(type: ValueType, adapterType: AdapterType): void {
    demand(typeof type === 'function' && Object(type.prototype) === type.prototype, 'The type must be a class');
    demand(
      typeof adapterType?.prototype?.openAdapter === 'function',
      'The adapter must be a class that extends AbstractAdapterElement or StringAdapter',
    );
    this.registry.add(type.prototype as object, adapterType);
  }

  /** The adapter that is registered for the nearest class of the value. */
  getAdapterForValue(value: unknown): AdapterType | undefined {
    return this.registry.find(value);
  }

  /** @internal The document for one render. Warnings go to `onMessage` if the factory has no `onWarning`. */
  adaptForRender(
    rootName: string,
    value: unknown,
    budget: Budget,
    strip?: StripTest,
    onMessage?: (text: string) => void,
  ): XNode {
    checkRootName(rootName);
    const rules = this.rules.struts ? { ...this.rules, onWarning: this.rules.onWarning ?? onMessage } : this.rules;
    const adaptation = new Adaptation(this, rules, budget, this.limitsWithin(budget.limits), strip);
    return this.documentOf(adaptation, rootName, value);
  }

  /** @internal The root element for JSON, in which every property keeps its key. */
  adaptForJson(value: unknown, budget: Budget): XNode {
    const rules = { ...this.rules, splicesInPlace: false };
    const adaptation = new Adaptation(this, rules, budget, this.limitsWithin(budget.limits), undefined);
    return this.documentOf(adaptation, 'result', value).kids()[0];
  }

  /** @internal A factory with the same options and adapters, which shows only what these filters pass as well. */
  withFilters({ includeProperties, excludeProperties }: PropertyFilters): AdapterFactory {
    if (includeProperties === undefined && excludeProperties === undefined) return this;
    const derived = Object.create(this) as AdapterFactory;
    derived.filters = [...this.filters, { includeProperties, excludeProperties }];
    derived.filter = compileFilters(derived.filters);
    derived.partFilters = new WeakMap();
    return derived;
  }

  private documentOf(adaptation: Adaptation, rootName: string, value: unknown): XNode {
    if (!ModelPart.is(value)) return adaptRoot(adaptation, rootName, value, this.filter);
    const { origins } = value;
    if (!this.partFilters.has(origins)) this.partFilters.set(origins, compileFilters(this.filters, origins));
    return adaptRoot(adaptation, rootName, value.read(this.rules.struts), this.partFilters.get(origins));
  }

  /**
   * If only the factory or only the engine has changed a limit, that value applies. If both have, the lower applies.
   */
  private limitsWithin(outer: ResolvedLimits): ResolvedLimits {
    const own = this.limits;
    if (own === DEFAULT_LIMITS || own === outer) return outer;
    const limits = { ...outer };
    for (const name of Object.keys(own) as (keyof Limits)[]) {
      const changed = [own[name], outer[name]].filter((limit) => limit !== DEFAULT_LIMITS[name]);
      if (changed.length > 0) limits[name] = Math.min(...changed);
    }
    return limits;
  }

  private ownNode(parent: AdapterParent | undefined): AdapterNode {
    const node: unknown = parent ?? this.adaptDocument('result', null).documentElement;
    demand(node instanceof AdapterNode && node.adaptation !== undefined, 'The parent must be an adapted node or null');
    return node;
  }
}

/** @internal Call it before nodes reach an application's code, which may use their DOM and ask for their factory. */
export function completeFactory(factory: AdapterFactory, limits: Limits): void {
  if (factory.adaptDocument === undefined) Object.setPrototypeOf(factory, new AdapterFactory({ limits }));
}

let plain: AdapterFactory | undefined;

/** @internal The factory for callers that name none. Nothing is ever registered on it. */
export function defaultFactory(): AdapterFactory {
  return (plain ??= new AdapterFactory());
}
