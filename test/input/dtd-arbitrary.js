import fc from 'fast-check';

// Few names, so that declarations and references meet, and sometimes form a circle.
const element = fc.constantFrom('r', 'a', 'b');
const attribute = fc.constantFrom('id', 'x', 'y', 'xml:lang');
const entity = fc.constantFrom('e', 'f', 'g');
const parameter = fc.constantFrom('p', 'q');
const space = fc.constantFrom(' ', ' ', '\n', ' \t ');

const sequence = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(''));

const characters = fc.constantFrom(
  't',
  'é',
  ' ',
  '  u ',
  '\n',
  '&#65;',
  '&#x20;',
  '&#10;',
  '&amp;',
  '&lt;',
  '&#38;#60;',
);
const text = several(fc.oneof({ arbitrary: characters, weight: 6 }, sequence('&', entity, ';')), 3);
const markup = fc.oneof(
  { arbitrary: text, weight: 3 },
  sequence('<a x="', text, '">', text, '</a>'),
  fc.constantFrom('<b/>', '<b id=" k "/>', '<!--c-->', '<?i d?>', '<![CDATA[<&#38;]]>'),
);

const contentModel = fc.constantFrom('EMPTY', 'ANY', '(#PCDATA)', '(#PCDATA | a)*', '(a, (b | r+)?)*', '( a )');
const type = fc.constantFrom('CDATA', 'ID', 'IDREFS', 'NMTOKEN', 'NMTOKENS', '(t | u)', 'NOTATION (n)');
const defaultValue = fc.oneof(
  fc.constantFrom('#IMPLIED', '#REQUIRED'),
  sequence(fc.constantFrom('', '#FIXED '), '"', several(characters, 3), '"'),
);
const definition = sequence(space, attribute, space, type, space, defaultValue);

const declaration = fc.oneof(
  { arbitrary: sequence('<!ENTITY', space, entity, space, "'", several(markup, 2), "'>"), weight: 3 },
  { arbitrary: sequence('<!ATTLIST', space, element, several(definition, 2), '>'), weight: 3 },
  sequence('<!ELEMENT', space, element, space, contentModel, '>'),
  fc.constantFrom(
    '<!NOTATION n PUBLIC "n">',
    '<!ENTITY u SYSTEM "u.gif" NDATA n>',
    '<!ENTITY g SYSTEM "part.xml">',
    '<!-- ]> -->',
    '<?i ]>?>',
    '\n',
  ),
);

const escapeValue = (value) => value.replace(/[&%"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const declarationsByEntity = fc
  .tuple(parameter, several(declaration, 2))
  .map(([name, value]) => `<!ENTITY % ${name} "${escapeValue(value)}">%${name};`);
const internalSubset = several(fc.oneof({ arbitrary: declaration, weight: 4 }, declarationsByEntity), 5);

const { externalSubset } = fc.letrec((tie) => ({
  externalSubset: several(
    fc.oneof(
      { maxDepth: 2 },
      declaration,
      declarationsByEntity,
      sequence('<!ATTLIST ', element, ' x %type; "', several(characters, 2), '">'),
      sequence('<!ENTITY ', entity, ' "(%type;)">'),
      sequence('<![', fc.constantFrom('INCLUDE', ' IGNORE ', '%on;', ' %off; '), '[', tie('externalSubset'), ']]>'),
    ),
    3,
  ),
}));

const SWITCHES = '<!ENTITY % on "INCLUDE"><!ENTITY % off "IGNORE"><!ENTITY % type "NMTOKENS">';
const FALLBACKS = '<!ENTITY e "E"><!ENTITY f " F "><!ENTITY g "G">';

/** `{ xml, files }`: a document with a DTD, and the external parts that it names. Most are well-formed. */
export const documentWithDtd = fc
  .tuple(internalSubset, externalSubset, several(markup, 2), several(markup, 4))
  .map(([internal, external, part, content]) => ({
    xml: `<!DOCTYPE r SYSTEM "r.dtd" [${internal}]><r>${content}</r>`,
    files: { 'r.dtd': SWITCHES + external + FALLBACKS, 'part.xml': part },
  }));

const debris = fc.constantFrom('', ...'<>&%;"\'[]()!-?#= /:\0', '<![', ']]>', '%p;', '&e;', '<!--', '--');

/** `original` with a few characters cut out or put in. */
export function damaged(original) {
  const edit = fc.tuple(fc.nat(original.length), fc.nat(2), debris);
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) => edits.reduce((was, [at, cut, put]) => was.slice(0, at) + put + was.slice(at + cut), original));
}

/** As `documentWithDtd`, but most are broken in the document or in the DTD. */
export const damagedDocumentWithDtd = documentWithDtd.chain(({ xml, files }) =>
  fc.oneof(
    damaged(xml).map((broken) => ({ xml: broken, files })),
    damaged(files['r.dtd']).map((broken) => ({ xml, files: { ...files, 'r.dtd': broken } })),
  ),
);
