import { describe, expect, it } from 'vitest';
import { parseVersion, parseVersionRange } from '../../src/xslt/compiler/load/v3/package-versions.js';
import { errorOf } from '../xslt/sheet.js';
import { main, packaged, runFiles, stylesheet } from './modules.js';

const define = (name, select, visibility = 'public') =>
  `<xsl:function name="f:${name}" visibility="${visibility}"><xsl:sequence select="${select}"/></xsl:function>`;
const use = (content = '', name = 'urn:lib') => `<xsl:use-package name="${name}">${content}</xsl:use-package>`;
const override = (content) => `<xsl:override>${content}</xsl:override>`;
const accept = (names, visibility) => `<xsl:accept component="function" names="${names}" visibility="${visibility}"/>`;
const print = (select) => main(`<xsl:value-of select="${select}"/>`);

const LIBRARY = packaged(
  `${define('greet', 'f:secret() || f:who()', 'final')}${define('who', "'world'")}${define('secret', "'hello '", 'private')}
  <xsl:function name="f:todo" visibility="abstract"/>${define('finish', 'f:todo()')}
  <xsl:mode name="m" visibility="public"/><xsl:template match="." mode="m" priority="9">library</xsl:template>`,
  'name="urn:lib"',
);
const run = (declarations, files) => runFiles({ 'main.xsl': stylesheet(declarations), 'lib.pkg': LIBRARY, ...files });

describe('a used package', () => {
  it('keeps its private functions apart from those of its user', () => {
    expect(run(use() + define('secret', "'mine'") + print('f:greet(), f:secret()'))).toBe('hello world mine');
  });

  it('calls an override, which can call the original', () => {
    expect(run(use(override(define('who', 'upper-case(xsl:original())'))) + print('f:greet()'))).toBe('hello WORLD');
  });

  it('is overridden through a package in between', () => {
    const files = {
      'middle.pkg': packaged(use(accept('*', 'public') + accept('f:greet#0', 'final')), 'name="urn:middle"'),
    };
    expect(run(use(override(define('who', "'top'")), 'urn:middle') + print('f:greet()'), files)).toBe('hello top');
  });

  it('is overridden for one of its users only', () => {
    const files = { 'other.pkg': packaged(use() + define('other', 'f:greet()'), 'name="urn:other"') };
    const uses = use(override(define('who', "'me'"))) + use('', 'urn:other');
    expect(run(uses + print('f:greet(), f:other()'), files)).toBe('hello me hello world');
  });

  it('ranks overriding rules above its own, whatever their priority', () => {
    const rule = '<xsl:template match="." mode="m">over <xsl:next-match/></xsl:template>';
    expect(run(use(override(rule)) + main('<xsl:apply-templates select="1" mode="m"/>'))).toBe('over library');
  });

  it('needs a body for an abstract function only when that is called', () => {
    expect(run(use(override(define('todo', '1'))) + print('f:finish()'))).toBe('1');
    expect(errorOf(() => run(use() + print('f:finish()'))).code).toBe('XTDE3052');
  });

  it('is the highest version that fits', () => {
    const versions = ['1.9', '1.10', '2'].map((v) => [
      `${v}.pkg`,
      packaged(define('v', `'${v}'`), `name="urn:v" package-version="${v}"`),
    ]);
    expect(
      run(`<xsl:use-package name="urn:v" package-version="1.*"/>${print('f:v()')}`, Object.fromEntries(versions)),
    ).toBe('1.10');
  });

  it.each([
    ['XPST0017', use() + print('f:secret()')],
    ['XPST0017', use(accept('f:*', 'hidden')) + print('f:who()')],
    ['XTSE3000', use('', 'urn:none')],
    ['XTSE3030', use(accept('f:none#0', 'public'))],
    ['XTSE3040', use(accept('f:greet#0', 'public'))],
    ['XTSE3050', use() + define('who', '1')],
    ['XTSE3050', `${use()}<xsl:template match="a" mode="m"/>`],
    ['XTSE3051', use(accept('f:who#0', 'public') + override(define('who', '1')))],
    ['XTSE3058', use(override(define('none', '1')))],
    ['XTSE3060', use(override(define('greet', '1')))],
    ['XTSE3070', use(override('<xsl:function name="f:who" as="item()"/>'))],
    ['XTSE3075', use(override(define('todo', 'xsl:original()')))],
    ['XTSE3080', use(accept('f:todo#0', 'abstract'))],
    ['XTSE3440', use(override('<xsl:template match="a"/>'))],
  ])('%s: %s', (code, declarations) => {
    expect(errorOf(() => run(declarations)).code).toBe(code);
  });

  it('cannot use itself', () => {
    expect(errorOf(() => run(use(), { 'lib.pkg': packaged(use(), 'name="urn:lib"') })).code).toBe('XTSE3005');
  });
});

it.each([
  ['XTSE3010', `<xsl:expose component="function" names="f:a#0" visibility="public"/>${define('a', '1', 'private')}`],
  ['XTSE3020', '<xsl:expose component="template" names="t" visibility="public"/>'],
  ['XTSE3085', '<xsl:template match="a"/>'],
  ['XTSE3085', '<xsl:template name="t" default-mode="m"/>'],
])('%s in a manifest: %s', (code, declarations) => {
  expect(errorOf(() => runFiles({ 'main.xsl': packaged(declarations) })).code).toBe(code);
});

// The examples of XSLT 3.0 §3.5.1.
it.each([
  ['1.3.*', '1.3 1.3.5 1.3.10.2 1.3-beta', '1 1.4 1.35'],
  ['1.3-beta+', '1.3-beta 1.3-gamma 1.3.0 1.4 8.0', '1.3-alpha 1.2'],
  ['to 4.0', '1.5 4.0 4.0-beta', '4.0.1'],
  ['to 3.3.*', '2.0.6 3.3.4621', '3.4.0 3.4.0-beta'],
  ['1 to 5.*', '1.1 5.0 5.7.2', '6.0 6.0-beta'],
  ['9.5.0.8, 9.6+', '9.5.0.8 9.6 10', '9.5'],
])('the range %s', (range, inside, outside) => {
  const fits = parseVersionRange(range);
  expect(`${inside} ${outside}`.split(' ').filter((version) => fits(parseVersion(version)))).toEqual(inside.split(' '));
});

it('reports the use of an abstract component, and not that its value lacks the declared type', () => {
  const library = `<xsl:variable name="v" as="xs:integer" visibility="abstract"/>
    <xsl:function name="f:a" as="xs:integer" visibility="public"><xsl:sequence select="$v + 1"/></xsl:function>`;
  expect(errorOf(() => run(use() + print('f:a()'), { 'lib.pkg': packaged(library, 'name="urn:lib"') })).code).toBe(
    'XTDE3052',
  );
});

it('finds a circle of attribute sets that an override closes', () => {
  const set = (name, used) => `<xsl:attribute-set name="${name}" use-attribute-sets="${used}" visibility="public"/>`;
  const files = { 'lib.pkg': packaged(set('a', 'b') + set('b', ''), 'name="urn:lib"') };
  expect(errorOf(() => run(use(override(set('b', 'a'))), files)).code).toBe('XTDE0640');
});
