// Whether an overriding component looks to its users like the one that it overrides (XSLT 3.0 §3.5.3.3).
import { ANY_ITEM, ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import { YES } from '../../../load/v3/values.js';
import type { CheckedElement } from '../checked-element.js';

/** Equal for identical types. Every node has the type `xs:anyType`, so saying so changes nothing. */
function typeOf(element: CheckedElement): string {
  const type = element.sequenceType('as') ?? ANY_SEQUENCE;
  return JSON.stringify(type, (key, value) =>
    key === 'nillable' || (key === 'annotation' && value === 'anyType') ? undefined : value,
  );
}

/** Equal for equivalent declarations of a context item. */
export function contextItemOf(element: CheckedElement | undefined): string {
  return JSON.stringify([element?.text('use') ?? 'optional', element?.sequenceType('as')?.item ?? ANY_ITEM]);
}

/** What differs, if anything does. */
export function differenceOf(element: CheckedElement, original: CheckedElement): string | undefined {
  if (element.name === 'attribute-set') {
    return original.flag('streamable') && !element.flag('streamable') ? 'the attribute "streamable"' : undefined;
  }
  if (typeOf(element) !== typeOf(original)) return 'its type';
  if (element.name === 'function') return functionDifference(element, original);
  return element.name === 'template' ? templateDifference(element, original) : undefined;
}

function functionDifference(element: CheckedElement, original: CheckedElement): string | undefined {
  const [now, before] = [element, original].map((each) => each.text('new-each-time') ?? 'yes');
  if (YES.includes(now) !== YES.includes(before) || (now === 'maybe') !== (before === 'maybe')) {
    return 'the attribute "new-each-time"';
  }
  const originals = original.all('param');
  const param = element.all('param').find((each, i) => typeOf(each) !== typeOf(originals[i]));
  return param && `the type of $${param.text('name')}`;
}

function templateDifference(element: CheckedElement, original: CheckedElement): string | undefined {
  if (contextItemOf(element.all('context-item')[0]) !== contextItemOf(original.all('context-item')[0])) {
    return 'its xsl:context-item';
  }
  const params = new Map(element.all('param').map((param) => [param.key('name'), param]));
  for (const before of original.all('param')) {
    const now = params.get(before.key('name'));
    params.delete(before.key('name'));
    const fits = before.flag('tunnel')
      ? now === undefined || (now.flag('tunnel') && typeOf(now) === typeOf(before))
      : now &&
        !now.flag('tunnel') &&
        typeOf(now) === typeOf(before) &&
        !now.flag('required') === !before.flag('required');
    if (!fits) return `the parameter $${before.text('name')}`;
  }
  const added = [...params.values()].find((param) => param.flag('required'));
  return added && `the required parameter $${added.text('name')}`;
}
