import { expect, test } from 'vitest';
import { sheet, success, workspace } from './workspace.js';

const FILES = {
  'v.xsl': sheet(`<xsl:output doctype-system="p.dtd"/>
    <xsl:template match="/"><p>page</p></xsl:template>
    <xsl:template match="item" mode="rows"><li><xsl:value-of select="."/></li></xsl:template>
    <xsl:template name="count"><n><xsl:value-of select="count(//item)"/></n></xsl:template>
    <xsl:template name="xsl:initial-template"><i/></xsl:template>`),
  'list.json': '[1, 2]',
};

test.each([
  ['list.json --fragment', '', '<p>page</p>'],
  ['list.json --mode rows --fragment', '', '<li>1</li><li>2</li>'],
  ['list.json --output-param method=text --locale de-DE --time-zone UTC --language 1.0', '', 'page'],
  ['list.json --template count --output-param omit-xml-declaration=yes --output-param doctype-system=', '', '<n>2</n>'],
  ['--template count --fragment', '[1]', '<n>1</n>'],
  ['--template count --fragment', '', '<n>0</n>'],
  ['--template xsl:initial-template --fragment', '', '<i/>'],
])('render v.xsl %s, with "%s" on standard input', (args, input, page) => {
  const result = workspace(FILES).run(`v.xsl ${args}`, { input });
  expect({ ...result, stdout: result.stdout.trimEnd() }).toEqual(success(page));
});

test.each([
  ['--template nope', /no template named "nope"/],
  ['--output-param indent', /indent=VALUE/],
  ['--static-param x', /x=VALUE/],
  ['--language 2.0', /auto, 1.0, 3.0/],
  ['--time-zone Mars', /IANA/],
])('%s is refused', (args, message) => {
  const { status, stdout, stderr } = workspace(FILES).run(`v.xsl list.json ${args}`);
  expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
