import { VIEW_ATTRIBUTE, XSLT } from '../../../../stylesheet-nodes.js';
import { FUNC } from '../../../load/v3/modules.js';
import { DECLARATION_PARTS, DECLARATIONS } from './declarations.js';
import { type Definitions, type ElementDefinition, SELECT, TEXT } from './definition.js';
import { INSTRUCTION_PARTS, INSTRUCTIONS } from './instructions.js';

/** The extension instructions by their expanded names, with the names that they have in the checked tree. */
export const EXTENSION_INSTRUCTIONS = new Map<string, [name: string, definition: ElementDefinition]>([
  [
    '{http://exslt.org/common}document',
    [
      'exsl:document',
      {
        attributes: { ...INSTRUCTIONS['result-document'].attributes, version: TEXT },
        required: ['href'],
        content: '...',
      },
    ],
  ],
  [
    VIEW_ATTRIBUTE,
    ['view:attribute', { ...INSTRUCTIONS.attribute, attributes: { name: TEXT, ...SELECT, separator: TEXT } }],
  ],
  [`{${FUNC}}result`, ['func:result', { attributes: SELECT, content: '...', selectOrContent: 'XTSE0620' }]],
]);

export const EXSLT_FUNCTION: ElementDefinition = {
  attributes: { name: 'own-name' },
  required: ['name'],
  content: 'param* ...',
};

export function definitionIn(definitions: Definitions, name: string): ElementDefinition | undefined {
  return Object.hasOwn(definitions, name) ? definitions[name] : undefined;
}

/** Of any XSLT element. An `xsl:variable` is taken for a local one. */
export function definitionOf(name: string): ElementDefinition | undefined {
  return (
    definitionIn(INSTRUCTIONS, name) ??
    definitionIn(INSTRUCTION_PARTS, name) ??
    definitionIn(DECLARATIONS, name) ??
    definitionIn(DECLARATION_PARTS, name)
  );
}

/** Where an XSLT element belongs, for a message. */
export function placesOf(name: string): string {
  if (name === 'expose') return 'in xsl:package';
  const parents = Object.entries({ ...INSTRUCTIONS, ...INSTRUCTION_PARTS, ...DECLARATIONS })
    .filter(([, { content }]) => content?.split(/[ |?*+]/).includes(name))
    .map(([parent, { content }]) => `${content!.endsWith('...') ? 'at the start of' : 'in'} xsl:${parent}`);
  const places = name in INSTRUCTIONS ? ['inside a template or a function'] : parents;
  return [...(name in DECLARATIONS ? ['at the top level'] : []), ...places].join(', or ') || 'around the whole module';
}

/** The expanded names for which `element-available` is true. In XSLT 3.0 declarations are among them (§24.2.2). */
export function availableElements(): string[] {
  const names = Object.keys({ ...INSTRUCTIONS, ...INSTRUCTION_PARTS, ...DECLARATIONS, ...DECLARATION_PARTS });
  const own = names.filter((local) => local !== 'import-schema').map((local) => `{${XSLT}}${local}`);
  return [...own, ...EXTENSION_INSTRUCTIONS.keys()];
}
