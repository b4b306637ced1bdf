// eslint-disable-next-line @typescript-eslint/no-require-imports -- this is what is checked
const { XsltEngine } = require('xslt-view');

console.log(new XsltEngine().render('hello.xsl', { name: 'Ada & Grace' }));
