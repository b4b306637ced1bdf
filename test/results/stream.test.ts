import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { stream } from '../../src/results/index.js';
import { bytesOf, coded, site } from './site.js';

const { root } = site({ 'a.txt': 'abc' });

test.each([
  ['a file stream', () => createReadStream(join(root, 'a.txt'))],
  ['a web stream', () => new Response('abc').body],
  ['a Blob', () => new Blob(['abc'])],
  ['bytes', () => Buffer.from('abc')],
  ['an ArrayBuffer', () => new Uint8Array([97, 98, 99]).buffer],
  ['text', () => 'abc'],
  ['an iterable', () => ['a', '', Buffer.from('bc')].values()],
])('sends %s', async (_, open) => {
  const reply = await stream().execute({ inputStream: open() });
  expect(reply.headers).toEqual({ 'content-type': 'application/octet-stream' });
  expect(String(await bytesOf(reply))).toBe('abc');
});

test('sets the headers from the options and the model', async () => {
  const reply = await stream({
    inputName: 'file.data',
    contentType: '${file.type}',
    contentLength: '${file.size}',
    charset: 'ISO-8859-1',
    allowCaching: false,
  }).execute({ file: { data: 'é', type: 'text/csv', size: 1 } });
  expect(reply.headers).toEqual({
    'content-type': 'text/csv; charset=ISO-8859-1',
    'content-length': '1',
    'cache-control': 'no-cache, no-store',
  });
  expect([...(await bytesOf(reply))]).toEqual([0xe9]);
});

test('UTF-16 has one byte order mark', async () => {
  const bytes = await bytesOf(await stream({ charset: 'UTF-16' }).execute({ inputStream: ['a', 'b'] }));
  expect(bytes.toString('hex')).toMatch(/^(fffe61006200|feff00610062)$/);
});

test.each([
  ['attachment; filename="${name}"', 'a"; x="b', 'attachment; filename="a\\"; x=\\"b"'],
  ['attachment;filename=${name}.csv', '€ 1', `attachment; filename="_ 1.csv"; filename*=UTF-8''%E2%82%AC%201.csv`],
  ['inline; filename="${name}"', '../../a b.txt', 'inline; filename="a b.txt"'],
  ['inline', '', 'inline'],
])('contentDisposition %s with %j', async (contentDisposition, name, expected) => {
  const reply = await stream({ contentDisposition }).execute({ inputStream: '', name });
  expect(reply.headers['content-disposition']).toBe(expected);
});

test('a refused header closes the source', async () => {
  const inputStream = createReadStream(join(root, 'missing.txt'));
  const result = stream({ contentDisposition: 'attachment; filename="${name}"' });
  await expect(result.execute({ inputStream, name: 'a\r\nb' })).rejects.toEqual(coded('INVALID_HEADER'));
  expect(inputStream.destroyed).toBe(true);
});

test('reads no further than the reader has come, in pieces of bufferSize', async () => {
  let made = 0;
  function* chunks() {
    for (;;) yield `chunk${made++}`;
  }
  const reader = (await stream({ bufferSize: 4 }).execute({ inputStream: chunks() })).body.getReader();
  const next = async () => Buffer.from((await reader.read()).value).toString();
  expect([await next(), await next(), await next()]).toEqual(['chun', 'k0', 'chun']);
  await setImmediate();
  expect(made).toBe(2);
});

test('cancelling closes a source that has stalled', async () => {
  const inputStream = new PassThrough();
  inputStream.write('a');
  const reader = (await stream().execute({ inputStream })).body.getReader();
  await reader.read();
  const waiting = reader.read();
  await setImmediate();
  await reader.cancel();
  expect([inputStream.destroyed, (await waiting).done]).toEqual([true, true]);
});

test('a source that cannot be opened, or is none, fails before there is a reply', async () => {
  await expect(stream('f').execute({ f: createReadStream(join(root, 'missing.txt')) })).rejects.toThrow('ENOENT');
  await expect(stream('f').execute({})).rejects.toEqual(coded('INVALID_STREAM', ' f'));
  await expect(stream('f').execute({ f: Readable.from([{}]) })).rejects.toEqual(coded('INVALID_STREAM'));
});

test.each([
  [3, 'longer'],
  [5, 'shorter'],
])('four bytes do not pass for %i', async (contentLength, how) => {
  const reply = await stream({ contentLength }).execute({ inputStream: ['ab', 'cd'] });
  await expect(bytesOf(reply)).rejects.toEqual(coded('INVALID_STREAM', how));
});

test.each(['text/csv; charset=ISO-8859-1', 'text/csv;Charset="${charset}"; header=present'])(
  'text is encoded in the charset of %s',
  async (contentType) => {
    const reply = await stream({ contentType }).execute({ inputStream: 'é', charset: 'windows-1252' });
    expect([...(await bytesOf(reply))]).toEqual([0xe9]);
  },
);

test.each([
  ['filename="${name}"', `inline; filename="M_rz \\"1\\"'s.csv"; filename*=UTF-8''M%C3%A4rz%20%221%22%27s.csv`],
  ['filename="a;b.csv"', 'inline; filename="a;b.csv"'],
  ['${type};size=1; FileName=${plain};', 'attachment; size=1; filename="a b.csv"'],
  [`attachment; filename*=UTF-8''\${name}`, `attachment; filename*=UTF-8''M%C3%A4rz%20%221%22%27s.csv`],
  [`inline; filename="ä"; filename*=UTF-8''%C3%A4`, `inline; filename="_"; filename*=UTF-8''%C3%A4`],
  ['attachment', 'attachment'],
])('the disposition %s follows RFC 6266', async (contentDisposition, header) => {
  const model = { inputStream: 'a', name: `März "1"'s.csv`, plain: 'a b.csv', type: 'attachment' };
  expect((await stream({ contentDisposition }).execute(model)).headers['content-disposition']).toBe(header);
});
