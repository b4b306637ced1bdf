import { refuse } from '../../load/v3/refuse.js';
import { STANDARD_ATTRIBUTES } from '../../load/v3/standard-attributes.js';
import { attributeIn, isForwards, type StyleElement } from '../../load/v3/style-element.js';
import { suggest } from '../suggest.js';
import { NO_SCHEMAS, readValue } from './attribute-values.js';
import type { CheckedAttribute } from './checked-element.js';
import type { ElementDefinition } from './grammar/definition.js';

/** Checks the attributes of an element against its definition, and parses them. */
export function checkAttributes(element: StyleElement, definition: ElementDefinition): CheckedAttribute[] {
  const { attributes: known = {}, required = [] } = definition;
  const { lexical } = element.source.qname();
  const missing = required.find((name) => attributeIn(element.attributes, name) === undefined);
  const checked = [];
  for (const attribute of element.attributes) {
    const { name, value, source } = attribute;
    if (Object.hasOwn(known, name)) {
      const syntax = known[name];
      checked.push({
        name,
        value,
        source,
        syntax,
        parsed: readValue(attribute, syntax, element.inherited.surroundings),
      });
    } else if (!isForwards(element)) {
      const names = [...Object.keys(known), ...STANDARD_ATTRIBUTES.keys(), 'use-when', 'xpath-default-namespace'];
      const { prefix } = source.qname();
      const reason = `${lexical} has no attribute "${source.qname().lexical}"${suggest(name, names, prefix && `${prefix}:`)}`;
      refuse(attribute, element.name === undefined ? 'XTSE0805' : 'XTSE0090', reason);
    }
  }
  if ('validation' in known) checkValidation(checked);
  if (missing !== undefined) refuse(element, 'XTSE0010', `${lexical} needs the attribute "${missing}"`);

  return checked;
}

function checkValidation(attributes: readonly CheckedAttribute[]): void {
  const type = attributeIn(attributes, 'type');
  const validation = attributeIn(attributes, 'validation');
  if (type && validation) refuse(type, 'XTSE1505', 'The attributes "type" and "validation" exclude each other');
  if (type) refuse(type, 'XTSE1660', `The attribute "type" ${NO_SCHEMAS}`);
  if (validation?.value.includes('strict')) refuse(validation, 'XTSE1660', `validation="strict" ${NO_SCHEMAS}`);
}
