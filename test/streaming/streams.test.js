import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { AdapterFactory, XsltEngine } from '../../src/index.js';
import { Actions, xslt } from '../../src/results/index.js';
import { site } from '../results/site.js';
import { atRoot, bytesOf, compile, cursor, forEach, NAMES, rowAt, rowsOf, sheet, textOf } from './support.js';
import { valueOf, VERSIONS } from './support.js';

const TABLE = (cell) => atRoot(`<html><body><table>${forEach('result/rows/item', cell)}</table></body></html>`);
const ROW = `<tr title="{name}"><td>${valueOf('name')}€</td></tr>`;

describe.each(VERSIONS)('XSLT %s', (version) => {
  const names = compile(sheet(version, NAMES));

  it('awaits promises side by side, and leaves the model as it is', async () => {
    let give;
    const first = new Promise((resolve) => (give = resolve));
    const second = { then: (resolve) => (give('A'), resolve('B')) };
    const model = Object.freeze({ first, second, rows: Promise.resolve(cursor(1)) });
    const body = atRoot(valueOf('concat(result/first, result/second, result/rows/item/n)'));
    expect(await compile(sheet(version, body)).renderAsync(Promise.resolve(model))).toBe('AB0');
  });

  it('names a promise that fails, and closes the cursors, even one that comes later', async () => {
    const [rows, late] = [cursor(3), cursor(3)];
    const model = { rows, user: Promise.reject(new Error('No user')), late: delay(5, late) };
    await expect(names.renderAsync(model)).rejects.toMatchObject({ code: 'PROPERTY_FAILED', path: 'user' });
    expect(rows.isClosed).toBe(true);
    await vi.waitFor(() => expect(late.isClosed).toBe(true));
  });

  it('reads no faster than its reader, and closes the cursor when that leaves', async () => {
    const rows = cursor(Infinity);
    const reader = names.renderToStream({ rows }).getReader();
    const { value } = await reader.read();
    await delay(20);
    expect(rows.read).toBeLessThanOrEqual(Buffer.from(value).toString().split(';').length);
    await reader.cancel();
    expect(rows.isClosed).toBe(true);
  });

  it('closes a cursor that was never read', async () => {
    const [unread, other] = [Readable.from(rowsOf(3)), cursor(3)];
    expect(await names.renderAsync({ rows: [], unread })).toBe('');
    await names.renderToStream({ other }).cancel();
    expect([unread.destroyed, other.isClosed]).toEqual([true, true]);
  });

  it('sends what it has while a cursor is silent', async () => {
    const rows = new Readable({ objectMode: true, read() {} });
    rows.push(rowAt(0));
    const reader = names.renderToStream({ rows }).getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('Row <0> é;');
    await reader.cancel();
    expect(rows.destroyed).toBe(true);
  });

  it('fails with the row at which a cursor fails', async () => {
    const rows = cursor(Infinity, { failsAt: 9000 });
    const reader = names.renderToStream({ rows }).getReader();
    expect((await reader.read()).done).toBe(false);
    reader.releaseLock();
    const again = cursor(Infinity, { failsAt: 9000 });
    await expect(textOf(names.renderToStream({ rows: again }))).rejects.toThrow(/rows\[9000\].*connection was lost/);
    expect(again.isClosed).toBe(true);
  });

  it('gives an error of the stylesheet its place', async () => {
    const rows = cursor(9);
    const stylesheet = compile(sheet(version, TABLE('\n<xsl:message terminate="yes">No</xsl:message>')), {
      onMessage() {},
    });
    await expect(stylesheet.renderAsync({ rows })).rejects.toMatchObject({ line: 2, path: 'rows[0]' });
    expect(rows.isClosed).toBe(true);
  });

  it('lets the limits on output and time cut no healthy stream short', async () => {
    const stylesheet = compile(sheet(version, NAMES), { limits: { outputBytes: 100_000, timeMs: 250 } });
    async function* rows() {
      for (let n = 0; n < 20_000; n++) yield n === 100 ? await delay(300, rowAt(n)) : rowAt(n);
    }
    expect(await textOf(stylesheet.renderToStream({ rows: rows() }))).toBe(names.render({ rows: rowsOf(20_000) }));
    await expect(stylesheet.renderAsync({ rows: cursor(Infinity) })).rejects.toThrow(/outputBytes|timeMs/);
  });

  it('limits the time of one item', async () => {
    const spin = `<xsl:template name="spin"><xsl:call-template name="spin"/></xsl:template>`;
    const stylesheet = compile(sheet(version, spin + TABLE('<xsl:call-template name="spin"/>')), {
      limits: { timeMs: 20 },
    });
    await expect(textOf(stylesheet.renderToStream({ rows: cursor(1) }))).rejects.toThrow(/timeMs/);
  });

  it.each([
    ['method="html"', TABLE(ROW)],
    ['method="xml" indent="yes"', TABLE(`${ROW}<p><b/>text</p>`)],
    ['encoding="UTF-16"', TABLE(ROW)],
    ['encoding="ISO-8859-1"', TABLE(ROW)],
    ['cdata-section-elements="td" method="xml"', TABLE(ROW)],
    ['method="html"', TABLE(`<script>${valueOf("concat('&lt;/script>', n)")}</script>`)],
    ['method="html"', atRoot(`<script>${forEach('result/rows/item', `ipt>${valueOf('name')}&lt;/scr`)}</script>`)],
    [
      'method="html"',
      atRoot(`<textarea>${forEach('result/rows/item', '<xsl:comment>&lt;/textarea></xsl:comment>')}</textarea>`),
    ],
  ])('writes the bytes of a whole render with %s (%#)', async (output, body) => {
    const stylesheet = compile(sheet(version, body, output));
    const bytes = await bytesOf(stylesheet.renderToStream({ rows: cursor(4000) }));
    const encoding = { 'UTF-16': 'utf16le', 'ISO-8859-1': 'latin1' }[stylesheet.output.encoding];
    expect(bytes.toString(encoding).replace(/^\uFEFF/, '')).toBe(stylesheet.render({ rows: rowsOf(4000) }));
  });

  it('keeps two streams apart', async () => {
    const stylesheet = compile(sheet(version, TABLE(ROW), 'method="html"'));
    const pages = await Promise.all([2000, 3000].map((n) => textOf(stylesheet.renderToStream({ rows: cursor(n) }))));
    expect(pages).toEqual([2000, 3000].map((n) => stylesheet.render({ rows: rowsOf(n) })));
  });

  it.each([{ excludeProperties: ['rows[1].name', 'rows[2]'] }, { nulls: 'omit' }, { preset: 'struts' }])(
    'follows the adapters with %j',
    async (options) => {
      const row = (n) => (n === 0 ? null : rowAt(n));
      for (const start of ['', valueOf('result/rows/item[1]/n')]) {
        const body = atRoot(start + forEach('result/rows/item', valueOf('concat(position(), name)')));
        const stylesheet = compile(sheet(version, body), { adapters: new AdapterFactory(options) });
        const expected = stylesheet.render({ rows: [0, 1, 2, 3].map(row) });
        expect(await stylesheet.renderAsync({ rows: cursor(4, { row }) })).toBe(expected);
      }
    },
  );

  it('shows one cursor in two places', async () => {
    const rows = cursor(2);
    const body = atRoot(forEach('result/a/item', 'a') + forEach('result/b/item', 'b'));
    expect(await compile(sheet(version, body)).renderAsync({ a: rows, b: rows })).toBe('aabb');
  });
});

// An error that nobody listens to would be an uncaught exception, which fails the run.
describe('a Node stream that fails before its loop', () => {
  const text = sheet('1.0', atRoot(forEach('result/first/item', 'a') + forEach('result/rows/item', 'b')));
  const view = compile(text);
  const { root } = site({ 'rows.xsl': text });
  const missing = () => createReadStream(`${root}/missing.txt`);
  const closed = (stream) => new Promise((resolve) => stream.once('close', () => resolve('closed')));
  const broken = () => new Readable().destroy(Object.assign(new Error('gone'), { code: 'ENOENT' }));
  const FAILED = { code: 'PROPERTY_FAILED', cause: { code: 'ENOENT' } };
  async function* after(stream) {
    yield await closed(stream);
  }

  describe.each([
    ['renderAsync', (model) => view.renderAsync(model)],
    ['renderToStream', (model) => textOf(view.renderToStream(model))],
  ])('in %s', (_, render) => {
    it.each([
      ['alone', (rows) => ({ rows })],
      ['beside a promise', (rows) => ({ title: closed(rows), rows })],
      ['after another cursor', (rows) => ({ first: after(rows), rows })],
      ['from a promise', (rows) => ({ title: closed(rows), rows: Promise.resolve(rows) })],
      ['in a promised model', (rows) => Promise.resolve({ title: closed(rows), rows })],
    ])('rejects %s', async (_, modelOf) => {
      await expect(render(modelOf(missing()))).rejects.toMatchObject(FAILED);
    });

    it('rejects if the stream only emits its error', async () => {
      const rows = new Readable({ read() {} });
      const page = render({ rows });
      rows.emit('error', { code: 'ENOENT' });
      await expect(page).rejects.toMatchObject(FAILED);
    });

    it('does no harm if it is not read', async () => {
      const other = missing();
      expect(await render({ other, title: closed(other), rows: [1] })).toBe('b');
    });
  });

  it.each([
    [undefined, (rows) => ({ rows })],
    ['page.data', (rows) => ({ page: { data: { rows } } })],
  ])('rejects while a result with the exposedValue %s loads its stylesheet', async (exposedValue, modelOf) => {
    const engine = new XsltEngine({ root });
    vi.spyOn(engine, 'loadAsync').mockImplementation(() => delay(1, view));
    const result = xslt({ stylesheetLocation: 'rows.xsl', stream: true, exposedValue });
    await expect(result.execute(modelOf(broken()), { engine })).rejects.toMatchObject(FAILED);
  });

  it('rejects while an action or beforeResult waits', async () => {
    const result = xslt({ stylesheetLocation: view, stream: true });
    const actions = new Actions({ beforeResult: () => delay(1) })
      .define('given', () => delay(1), result)
      .define('added', (model) => void (model.rows = missing()), result);
    await expect(actions.run('given', { rows: broken() })).rejects.toMatchObject(FAILED);
    await expect(actions.run('added')).rejects.toMatchObject(FAILED);
  });
});
