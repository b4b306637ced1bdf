import { DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT, COMMENT } from '../../../../dom/node-kind.js';
import type { Axis } from '../../../xpath/syntax.js';
import type { Test } from '../../ir/expression.js';
import { nameKeyOf } from '../../ir/node-tests.js';
import { type Code, FALSE, joinCode, js, TRUE } from '../code.js';

/** Whether a node that lies on the axis passes the test. */
export function emitNodeTest(axis: Axis, test: Test, node: Code): Code {
  const isOfOneKind = axis === 'attribute' || axis === 'namespace';
  switch (test.type) {
    case 'node':
      return TRUE;
    case 'name':
      if (axis !== 'namespace') return js`${node}.nameKey === ${nameKeyOf({ axis, test })}`;
      return test.uri === '' ? js`${node}.qname().local === ${test.local}` : FALSE;
    case 'wildcard': {
      if (test.uri === undefined) return isOfOneKind ? TRUE : js`${node}.kind === ${ELEMENT}`;
      const inNamespace = js`${node}.qname().uri === ${test.uri}`;
      return isOfOneKind ? inNamespace : js`(${node}.kind === ${ELEMENT} && ${inNamespace})`;
    }
    case 'processing-instruction':
      if (test.target !== undefined) return js`${node}.nameKey === ${`?${test.target}`}`;
      return js`${node}.kind === ${PROCESSING_INSTRUCTION}`;
    case 'text':
    case 'comment':
      return js`${node}.kind === ${test.type === 'text' ? TEXT : COMMENT}`;
    case 'kind': {
      const uri = test.uri === undefined ? [] : js` && ${node}.qname().uri === ${test.uri}`;
      const local = test.local === undefined ? [] : js` && ${node}.qname().local === ${test.local}`;
      return js`(${node}.kind === ${test.kind}${uri}${local})`;
    }
    case 'container':
      return js`(${node}.kind === ${ELEMENT} || ${node}.kind === ${DOCUMENT})`;
    case 'either':
      return js`(${joinCode(
        test.tests.map((each) => emitNodeTest(axis, each, node)),
        js` || `,
      )})`;
  }
}
