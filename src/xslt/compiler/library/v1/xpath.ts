import type { Callee } from '../../ir/callee.js';
import { NODE, POSITION, ROOT, SIZE } from '../../ir/expression.js';
import { fromSignature, intrinsic, ON_CONTEXT } from './signature.js';

/** The core function library (XPath 1.0 §4). `concat`, `true` and `false` are nodes of their own in the IR. */
export function xpathFunctions(): Record<string, Callee> {
  return {
    last: intrinsic('last', [], 'number', { uses: SIZE }),
    position: intrinsic('position', [], 'number', { uses: POSITION }),
    count: intrinsic('count', ['node-set'], 'number'),
    id: intrinsic('id', ['any'], 'node-set', { uses: ROOT }),
    'local-name': intrinsic('local-name', ['node-set'], 'string', ON_CONTEXT),
    'namespace-uri': intrinsic('namespace-uri', ['node-set'], 'string', ON_CONTEXT),
    name: intrinsic('name', ['node-set'], 'string', ON_CONTEXT),

    string: intrinsic('convert', ['string'], 'string', ON_CONTEXT),
    'starts-with': intrinsic('starts-with', ['string', 'string'], 'boolean'),
    contains: intrinsic('contains', ['string', 'string'], 'boolean'),
    'substring-before': fromSignature({ call: 'substringBefore', params: ['string', 'string'], returns: 'string' }),
    'substring-after': fromSignature({ call: 'substringAfter', params: ['string', 'string'], returns: 'string' }),
    substring: fromSignature({
      call: 'substring',
      params: ['string', 'number', 'number'],
      required: 2,
      returns: 'string',
    }),
    'string-length': fromSignature({ call: 'stringLength', params: ['string'], returns: 'number' }, ON_CONTEXT),
    'normalize-space': fromSignature({ call: 'normalizeSpace', params: ['string'], returns: 'string' }, ON_CONTEXT),
    translate: fromSignature({ call: 'translate', params: ['string', 'string', 'string'], returns: 'string' }),

    boolean: intrinsic('convert', ['boolean'], 'boolean'),
    not: intrinsic('not', ['boolean'], 'boolean'),
    lang: intrinsic('lang', ['string'], 'boolean', { uses: NODE }),

    number: intrinsic('convert', ['number'], 'number', ON_CONTEXT),
    sum: intrinsic('sum', ['node-set'], 'number'),
    floor: intrinsic('floor', ['number'], 'number'),
    ceiling: intrinsic('ceiling', ['number'], 'number'),
    round: intrinsic('round', ['number'], 'number'),
  };
}
