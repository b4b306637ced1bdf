import { isNcName } from '../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../dom/white-space.js';
import type { XNode } from '../../../dom/x-node.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import type { SpaceRule } from '../../runtime/space-rules.js';
import { placeOf, xsltName } from '../../stylesheet-nodes.js';
import { toEqName } from '../names.js';
import { noteLiteral } from '../note.js';
import { inherited } from './elements.js';

function invalid(code: string, reason: string, element: XNode): never {
  throw new XsltViewError(code, reason, placeOf(element));
}

function expand(name: string, element: XNode, defaultUri?: string): string {
  return (
    toEqName(name, element.namespaces(), defaultUri) ??
    invalid('XTSE0280', `The prefix of "${name}" is not declared`, element)
  );
}

/** SaxonJS strips white space by walking the whole source and changing it. Our trees do it lazily. */
export function spaceNote(element: XNode): string {
  if (element.attributeText('@_elements') !== undefined) {
    invalid('REFUSED_CONSTRUCT', `xsl:${xsltName(element)} cannot have the shadow attribute _elements`, element);
  }
  const names =
    element.attributeText('@elements') ??
    invalid('XTSE0010', `xsl:${xsltName(element)} needs the attribute elements`, element);
  const strip = xsltName(element) === 'strip-space';
  const spaceRules = splitAtSpace(names).map((name): SpaceRule => {
    const isInAny = name === '*' || name.startsWith('*:');
    const expanded = isInAny
      ? `Q{}${name.slice(2) || '*'}`
      : expand(name, element, inherited(element, 'xpath-default-namespace'));
    const [, uri, local = ''] = /^Q\{(.*)\}(.*)$/.exec(expanded) ?? [];
    if (local !== '*' && !isNcName(local)) invalid('XTSE0020', `"${name}" is no name test`, element);
    return [isInAny ? null : uri, local === '*' ? null : local, strip];
  });
  return noteLiteral({ spaceRules });
}

/** SaxonJS loops until memory runs out on a CDATA section that holds `]]>` twice, so we write those sections. */
export function cdataNote(output: XNode): string {
  const name = output.attributeText('@name');
  const names = splitAtSpace(output.attributeText('@cdata-section-elements')!);
  const elements = names.map((element) => expand(element, output, output.namespaces().defaultUri));
  return noteLiteral({ cdata: { format: name === undefined ? '' : expand(trimSpace(name), output), elements } });
}

export function staticParameterNote(parameter: XNode): string {
  return noteLiteral({ staticParameter: expand(trimSpace(parameter.attributeText('@name')!), parameter) });
}
