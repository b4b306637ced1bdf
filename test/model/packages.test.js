import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { expect, it } from 'vitest';
import { dateAdapter } from '../../src/index.js';
import { factoryWith, inner, thrownBy } from './inner.js';

it('shows the data of a Mongoose document', () => {
  const schema = new mongoose.Schema({ name: String, tags: [String], home: { city: String }, scores: Map });
  const User = mongoose.model('User', schema.set('autoCreate', false).set('autoIndex', false));
  const _id = '0123456789abcdef01234567';
  const user = new User({ _id, name: 'A', tags: ['x'], home: { city: 'Oslo' }, scores: { go: 3 } });
  expect(inner(user)).toBe(
    `<name>A</name><tags><item>x</item></tags><home><city>Oslo</city></home><scores><go>3</go></scores><_id>${_id}</_id>`,
  );
  expect(inner({ tags: user.tags, id: user._id })).toBe(`<tags><item>x</item></tags><id>${_id}</id>`);
  expect(thrownBy(() => inner({ users: User.find() })).code).toBe('ASYNC_VALUE');
});

it('shows the data of a Sequelize instance, with what it includes', () => {
  const sequelize = new Sequelize({ dialect: 'postgres' });
  const Order = sequelize.define('order', { note: DataTypes.STRING }, { timestamps: false });
  const Line = sequelize.define('line', { sku: DataTypes.STRING }, { timestamps: false });
  Order.hasMany(Line);
  expect(inner(Order.build({ id: 1, note: 'n', lines: [{ id: 2, sku: 'A' }] }, { include: Line }))).toBe(
    '<id>1</id><note>n</note><lines><item><id>2</id><sku>A</sku></item></lines>',
  );
});

it('shows decimals and Luxon dates as text', () => {
  const due = DateTime.utc(2024, 2, 29);
  expect(inner({ sum: new Decimal('0.1').plus('0.2'), due, bad: DateTime.invalid('why') })).toBe(
    '<sum>0.3</sum><due>2024-02-29T00:00:00.000Z</due><bad nil="true"/>',
  );
  expect(inner(due, factoryWith(DateTime, dateAdapter('d MMM', { timeZone: 'UTC' })))).toBe('29 Feb');
});

it('sees through Proxy objects', () => {
  const wrap = (value) => (Object(value) === value ? new Proxy(value, { get: (o, key) => wrap(o[key]) }) : value);
  expect(inner(wrap({ a: [{ b: 1 }] }))).toBe('<a><item><b>1</b></item></a>');
});
