import Database from 'better-sqlite3';
import pg from 'pg';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { compile, NAMES, sheet, textOf, VERSIONS } from './support.js';

const COUNT = 20_000;
const PAGE = Array.from({ length: COUNT }, (_, i) => `row ${i + 1};`).join('');

describe.each(VERSIONS)('XSLT %s', (version) => {
  const stylesheet = compile(sheet(version, NAMES), { limits: { nodes: 100 } });

  it('streams from better-sqlite3, and frees the connection for a reader that leaves', async () => {
    const database = new Database(':memory:');
    const numbers = `with recursive s(n) as (select 1 union all select n + 1 from s where n < ${COUNT})`;
    const query = database.prepare(`${numbers} select 'row ' || n as name from s`);
    expect(await textOf(stylesheet.renderToStream({ rows: query.iterate() }))).toBe(PAGE);
    const reader = stylesheet.renderToStream({ rows: query.iterate() }).getReader();
    await reader.read();
    expect(query.busy).toBe(true);
    await reader.cancel();
    expect(query.busy).toBe(false);
    database.close();
  });

  // `.ci/run` starts a server, and names it in the usual PG… variables.
  describe.skipIf(!process.env.TEST_POSTGRES)('PostgreSQL', () => {
    async function connect() {
      const client = new pg.Client();
      await client.connect();
      onTestFinished(() => client.end());
      async function* rows(name) {
        await client.query('begin');
        try {
          await client.query(`declare c cursor for select ${name} as name from generate_series(1, ${COUNT}) n`);
          for (let batch; (batch = await client.query('fetch 500 from c')).rowCount > 0;) yield* batch.rows;
        } finally {
          await client.query('rollback');
        }
      }
      const isOpen = async () => (await client.query("select from pg_cursors where name = 'c'")).rowCount > 0;
      return { rows, isOpen };
    }

    it('streams from a cursor, and closes it for a reader that leaves', async () => {
      const { rows, isOpen } = await connect();
      expect(await textOf(stylesheet.renderToStream({ rows: rows("'row ' || n") }))).toBe(PAGE);
      const reader = stylesheet.renderToStream({ rows: rows("'row ' || n") }).getReader();
      await reader.read();
      expect(await isOpen()).toBe(true);
      await reader.cancel();
      await vi.waitFor(async () => expect(await isOpen()).toBe(false), 10_000);
    });

    it('fails where the query does', async () => {
      const { rows, isOpen } = await connect();
      const page = textOf(stylesheet.renderToStream({ rows: rows('1 / (n - 15001)') }));
      await expect(page).rejects.toMatchObject({ path: 'rows[15000]', cause: { code: '22012' } });
      expect(await isOpen()).toBe(false);
    });
  });
});
