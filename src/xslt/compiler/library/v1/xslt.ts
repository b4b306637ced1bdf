import type { Callee } from '../../ir/callee.js';
import { ROOT } from '../../ir/expression.js';
import { intrinsic, ON_CONTEXT } from './signature.js';

/** The additional functions of XSLT 1.0 §12 and §15. `current` is a node of its own in the IR. */
export function xsltFunctions(): Record<string, Callee> {
  return {
    document: intrinsic('document', ['any', 'node-set'], 'node-set', { required: 1 }),
    key: intrinsic('key', ['string', 'any'], 'node-set', { uses: ROOT }),
    'format-number': intrinsic('format-number', ['number', 'string', 'string'], 'string', { required: 2 }),
    'unparsed-entity-uri': intrinsic('unparsed-entity-uri', ['string'], 'string', { uses: ROOT }),
    'generate-id': intrinsic('generate-id', ['node-set'], 'string', ON_CONTEXT),
    'system-property': intrinsic('system-property', ['string'], 'any'),
    'function-available': intrinsic('function-available', ['string'], 'boolean'),
    'element-available': intrinsic('element-available', ['string'], 'boolean'),
  };
}
