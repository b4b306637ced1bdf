import type { StripTest, XNode } from '../dom/x-node.js';
import type { Budget } from '../errors/budget.js';
import { fail } from '../errors/fail.js';
import { adaptRoot } from './adapt-value.js';
import { Adaptation, type Rules } from './adaptation.js';
import type { AdapterFactory } from './adapter-factory.js';
import { ModelPart } from './model-part.js';
import { Registry } from './registry.js';

const RULES: Rules = { nulls: 'nil', struts: false, splicesInPlace: false, onWarning: undefined };

export function checkRootName(rootName: string): void {
  if (typeof rootName !== 'string') fail('INVALID_ARGUMENT', 'The name of the root element must be a string');
}

/**
 * The part of a default `AdapterFactory` that a render of XSLT 1.0 needs. A precompiled view that is given no factory
 * uses it, so its bundle has neither the filters nor the W3C DOM. `completeFactory` adds the rest.
 */
export function plainFactory(): AdapterFactory {
  const factory = {
    registry: new Registry(),
    adaptForRender(rootName: string, value: unknown, budget: Budget, strip?: StripTest): XNode {
      checkRootName(rootName);
      const adaptation = new Adaptation(factory, RULES, budget, budget.limits, strip);
      return adaptRoot(adaptation, rootName, ModelPart.is(value) ? value.read(false) : value, undefined);
    },
  } as AdapterFactory;
  return factory;
}
