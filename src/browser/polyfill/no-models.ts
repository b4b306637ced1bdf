// Takes the place of `adapters`, `proxy` and the W3C face of nodes in the polyfill's first file. There every source is
// XML text, every parameter is a string, and there is no function of an application.
import type { XNode } from '../../dom/x-node.js';
import type { Budget } from '../../errors/budget.js';
import { chargingTo } from '../../errors/long-text.js';

export { methodOf } from '../../adapters/record-readers.js';
export class AdapterNode {}
export class RecordReaders {}
export const readingModels = (budget: Budget, _: unknown, work: () => unknown): unknown => chargingTo(budget, work);
export const plainFactory = (): object => ({});
export const completeFactory = (): void => {};
export const hasReader = (): boolean => false;
export const nodeToJsonText = (node: XNode): string => JSON.stringify(node.stringValue());
export const isDomNode = (): boolean => false;
export const toXNode = (node: XNode): XNode => node;
export const proxyDocument = toXNode;
export const showAsDom = (): void => {};
export const isDeclared = (): boolean => false;
export const convertArguments = undefined;
