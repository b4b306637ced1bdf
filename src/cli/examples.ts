/** What `--help` ends with, for the program and for each command. */
export const EXAMPLES = {
  program: `
Examples:
  xslt-view render page.xsl data.json -o page.html
  xslt-view render feed.xml
  xslt-view check page.xsl data.json
  xslt-view xml data.json
  xslt-view compile page.xsl -o page.js
  xslt-view compile views/*.xsl -o src/views/ --watch

Run "xslt-view help render" for the options of a command.`,

  render: `
Examples:
  xslt-view render page.xsl data.json -o page.html
  npm ls --json | xslt-view render tree.xsl --param title=Packages
  xslt-view render feed.xml                        use its xml-stylesheet instruction
  xslt-view render page.xsl articles/ -o site/     one page for each file
  xslt-view render page.xsl data.json -o page.html --watch
  xslt-view render page.xsl data.json --mode rows --fragment
  xslt-view render page.xsl huge.xml --limit inputBytes=1G

The options of xsltproc and of Saxon work too:
  xslt-view --nonet --stringparam title Report -o report.html report.xsl data.xml
  xslt-view -s:data.xml -xsl:report.xsl -o:report.html title=Report`,

  check: `
Examples:
  xslt-view check page.xsl
  xslt-view check page.xsl samples/`,

  xml: `
Examples:
  xslt-view xml data.json
  npm ls --json | xslt-view xml --indent`,

  compile: `
Examples:
  xslt-view compile page.xsl -o page.js

  import createPage from './page.js';
  const html = createPage().render({ title: 'Orders' });`,
};
