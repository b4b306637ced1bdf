// Idioms that take quadratic time in a plain implementation. Each writes a line for every order that it selects.
// `expect(order, index, shop)` gives that line in JavaScript, since no other processor finishes at these sizes.
import { GROUP_SIZE } from './shop.js';

const print = (expression) => `<xsl:value-of select="${expression}"/>`;
const buyerName = (order) => `Customer ${order.buyer.slice(1)}`;

export const IDIOMS = {
  // The control: linear work, so what it costs above ten times is due to the processor's caches and the collector.
  'plain loop': { body: print('@id'), expect: (order) => order.id },
  'following-sibling::*[1]': {
    body: print('following-sibling::*[1]/@id'),
    expect: (_, i, { orders }) => orders[i + 1]?.id ?? '',
  },
  'preceding-sibling::*[1]': {
    body: print('preceding-sibling::*[1]/@id'),
    expect: (_, i, { orders }) => orders[i - 1]?.id ?? '',
  },
  'position() and last()': {
    body: print("concat(position(), '/', last(), ' ', ../item[last()]/@id)"),
    expect: (_, i, { orders }) => `${i + 1}/${orders.length} ${orders.at(-1).id}`,
  },
  'item[$i]': {
    body: `<xsl:variable name="i" select="position()"/>${print('../../customers/item[$i]/customer/name')}`,
    expect: (_, i) => `Customer ${i}`,
  },
  'positional patterns': {
    declarations: `<xsl:template match="item[1]" priority="3">first</xsl:template>
      <xsl:template match="item[last()]" priority="2">last</xsl:template>
      <xsl:template match="item[position() mod 2 = 0]">even</xsl:template>
      <xsl:template match="item">odd</xsl:template>`,
    body: '<xsl:apply-templates select="."/>',
    expect: (_, i, { orders }) => (i === 0 ? 'first' : i === orders.length - 1 ? 'last' : ['odd', 'even'][i % 2]),
  },
  'xsl:number': { body: '<xsl:number/>', expect: (_, i) => i + 1 },
  'xsl:number multiple': {
    body: '<xsl:number level="multiple" count="orders | item" format="1.1"/>',
    expect: (_, i) => `1.${i + 1}`,
  },
  'xsl:number any': { body: '<xsl:number level="any" count="item"/>', expect: (_, i) => i + 1 },
  'Muenchian grouping': {
    declarations: '<xsl:key name="group" match="orders/item" use="@group"/>',
    select: "orders/item[generate-id() = generate-id(key('group', @group)[1])]",
    body: print("concat(@group, ' ', count(key('group', @group)))"),
    expect: (order, i, { orders }) => (i < orders.length / GROUP_SIZE ? `${order.group} ${GROUP_SIZE}` : undefined),
  },
  unions: {
    select: 'orders/item[total >= 50] | orders/item[total &lt; 50]',
    body: print('count(. | total | ../../currency | .)'),
    expect: () => 3,
  },
  '//name in a loop': {
    body: print("concat(//currency, ' ', count(//name))"),
    expect: (_, __, { currency, customers }) => `${currency} ${customers.length}`,
  },
  'absolute path in a loop': {
    body: print("concat(/result/currency, ' ', count(/result/orders/item))"),
    expect: (_, __, { currency, orders }) => `${currency} ${orders.length}`,
  },
  'join by current()': { body: print('//customer[@id = current()/@buyer]/name'), expect: buyerName },
  'join by variable': {
    body: `<xsl:variable name="buyer" select="@buyer"/>${print('/result/customers/item/customer[@id = $buyer]/name')}`,
    expect: buyerName,
  },
};

/** The stylesheet for parsed XML. Without its `@` signs it is the one for the model. */
export const stylesheetOf = ({ declarations = '', select = 'orders/item', body }) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output method="text"/>${declarations}
    <xsl:template match="/result">
      <xsl:for-each select="${select}">${body}<xsl:text>&#10;</xsl:text></xsl:for-each>
    </xsl:template>
  </xsl:stylesheet>`;

export const expectedOf = ({ expect }, shop) =>
  shop.orders
    .map((order, index) => expect(order, index, shop))
    .filter((line) => line !== undefined)
    .map((line) => `${line}\n`)
    .join('');
