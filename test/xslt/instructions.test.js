import { describe, expect, test } from 'vitest';
import { INSTRUCTIONS, NAMESPACES } from './cases/instructions.js';
import { BARE_XML, engineWith, root, sheet } from './sheet.js';

/** Applies the stylesheet that it imports from so deep that all its templates run in their second form. */
const FROM_THE_DEPTHS = sheet(
  '<xsl:import href="case.xsl"/>' +
    root('<xsl:call-template name="dive"/>') +
    `<xsl:template name="dive"><xsl:param name="n" select="600"/>
       <xsl:if test="$n = 0"><xsl:apply-imports/></xsl:if>
       <xsl:if test="$n > 0"><xsl:call-template name="dive"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:if>
       <xsl:text/>
     </xsl:template>`,
);

describe.each(INSTRUCTIONS)('%s', (_, declarations, source, expected, files = {}) => {
  const stylesheet = sheet(declarations + BARE_XML, NAMESPACES);
  const engine = engineWith({ ...files, 'case.xsl': stylesheet });

  test('on the call stack', () => expect(engine.compile(stylesheet).transform(source)).toBe(expected));
  test('off the call stack', () => expect(engine.compile(FROM_THE_DEPTHS).transform(source)).toBe(expected));
});
