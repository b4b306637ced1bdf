import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { toJsonText } from '../../src/adapters/to-json.js';
import { AdapterFactory, parseXml, toXml, XsltEngine } from '../../src/index.js';
import { inner, sheet, thrownBy } from './inner.js';

const ENDLESS = [
  ['an endless iterator', 'nodes', '(function* () { for (;;) yield { a: 1 }; })()'],
  [
    'a getter that makes objects for ever',
    'depth',
    '(function make() { return { get next() { return make(); } }; })()',
  ],
  ['a densely linked graph', 'nodes', 'Array.from({ length: 60 }).reduce((next) => ({ a: next, b: next }), 1)'],
  ['a huge sparse array', 'nodes', 'new Array(4e9)'],
];

function nested(depth) {
  let value = 'x';
  while (depth-- > 0) value = { n: value };
  return value;
}

describe('with the default limits and a heap of 512 MB', () => {
  it.each(ENDLESS)('%s passes limits.%s', (_, limit, source) => {
    const script = `import { toXml } from 'xslt-view';
      try { toXml({ model: ${source} }); } catch (error) { console.log(error.code, error.message); }
      console.log(toXml(1));`;
    const options = { encoding: 'utf8', timeout: 50_000 };
    const output = execFileSync(
      process.execPath,
      ['--max-old-space-size=512', '--input-type=module', '-e', script],
      options,
    );
    expect(output).toMatch(
      new RegExp(`^LIMIT_EXCEEDED .* at model.{0,200}excludeProperties.*limits.${limit} .*\n<result>1</result>\n$`),
    );
  });
});

it('needs no stack for depth', () => {
  const adapters = new AdapterFactory({ limits: { depth: 60_000 } });
  const value = nested(50_000);
  const xml = toXml(value, { adapters });
  expect(xml).toHaveLength(50_000 * '<n></n>'.length + '<result>x</result>'.length);
  expect(toJsonText(value, adapters)).toHaveLength(50_000 * '{"n":}'.length + 3);
  const spliced = adapters.adaptDocument('r', parseXml(xml, { limits: { depth: 60_000 } }));
  expect(spliced.documentElement.textContent).toBe('x');
  expect(spliced.getElementsByTagName('n')).toHaveLength(50_000);
});

it('allows the depth that the limit names, in spliced trees too', () => {
  const limits = { depth: 3 };
  expect(inner(nested(2), { limits })).toBe('<n><n>x</n></n>');
  expect(thrownBy(() => inner(nested(3), { limits }))).toMatchObject({ code: 'LIMIT_EXCEEDED', path: 'n.n.n' });
  expect(thrownBy(() => inner({ p: parseXml('<a><a/></a>') }, { limits })).path).toBe('p');
});

it('holds a render to the limits of the factory and of the engine', () => {
  const source = sheet('<xsl:copy-of select="."/>');
  const limits = { nodes: 5 };
  for (const options of [{ adapters: new AdapterFactory({ limits }) }, { adapters: new AdapterFactory(), limits }]) {
    const view = new XsltEngine(options).compile(source);
    expect(thrownBy(() => view.render(nested(9))).message).toContain('limits.nodes is 5');
    expect(view.render(1)).toBe('<result>1</result>');
  }
});
