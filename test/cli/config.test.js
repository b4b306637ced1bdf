import { expect, test } from 'vitest';
import { printing, success, workspace } from './workspace.js';

const FILES = {
  'v.xsl': printing('concat(f:twice(string(*/a)), $p)', '<xsl:param name="p"/>', 'version="1.0" xmlns:f="urn:f"'),
  'in.json': '{"a":"x"}',
};
const FUNCTIONS = `{ 'urn:f': { twice: (text) => text + text } }`;
const ADAPTERS = `const adapters = new AdapterFactory(); adapters.registerAdapterType(String, textAdapter((text) => text.toUpperCase()));`;
const IMPORT = `import { AdapterFactory, textAdapter } from 'xslt-view'; ${ADAPTERS}`;

test.each([
  ['c.mjs', `${IMPORT} export default { adapters, functions: ${FUNCTIONS} };`],
  ['c.mjs', `${IMPORT} export { adapters }; export const functions = await ${FUNCTIONS}, other = 1;`],
  [
    'c.cjs',
    `const { AdapterFactory, textAdapter } = require('xslt-view'); ${ADAPTERS} module.exports = { adapters, functions: ${FUNCTIONS} };`,
  ],
])('%s supplies adapters and functions', (name, module) => {
  const { run } = workspace({ ...FILES, [name]: module });
  expect(run(`render v.xsl in.json --config=${name}`)).toEqual(success('XX'));
  expect(run(`xml in.json -c ${name}`)).toEqual(success('<result><a>X</a></result>\n'));
});

test('flags win over the module', () => {
  const { run } = workspace({ ...FILES, 'c.mjs': `export default { functions: ${FUNCTIONS}, params: { p: 1 } };` });
  expect(run('v.xsl in.json -c c.mjs')).toEqual(success('xx1'));
  expect(run('v.xsl in.json -c c.mjs -p p=2')).toEqual(success('xx2'));
});

test('a module that holds a timer open does not keep the command from ending', () => {
  const { run } = workspace({
    ...FILES,
    'c.mjs': `setInterval(() => {}, 1000); export const functions = ${FUNCTIONS};`,
  });
  expect(run('v.xsl in.json -c c.mjs')).toEqual(success('xx'));
});

test.each([
  ['export default { function: {} }', 'There is no option "function"'],
  ['export default () => ({})', 'must be an object of options'],
  ['export const adapters = {}', 'must be an AdapterFactory'],
  ['throw new Error("broken")', 'Cannot load the module: broken'],
  ['export {', 'Cannot load the module'],
])('%s is refused', (module, reason) => {
  const { status, stderr } = workspace({ ...FILES, 'c.mjs': module }).run('v.xsl in.json -c c.mjs');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^c\.mjs: error: .*\[INVALID_CONFIG\]\n$/)]);
  expect(stderr).toContain(reason);
});
