// Idioms that take quadratic time in a plain implementation. Each writes a line for every order that it selects.
// `expect(order, index, shop)` gives that line in JavaScript, since no other processor finishes at these sizes.
import { GROUP_SIZE } from './shop.js';

export const print = (expression) => `<xsl:value-of select="${expression}"/>`;
export const buyerName = (order) => `Customer ${order.buyer.slice(1)}`;

/** A list that is worked out once for each shop, and then read for each of its orders. */
export function perShop(compute) {
  const lists = new WeakMap();
  return (_, i, shop) => (lists.get(shop) ?? lists.set(shop, compute(shop)).get(shop))[i];
}

export const runningSum = perShop(({ orders }) => {
  let sum = 0;
  return orders.map(({ total }) => (sum += total) - total);
});
const groupCount = ({ orders }) => orders.length / GROUP_SIZE;
const firstOfGroup = (order, i, shop) => (i < groupCount(shop) ? order.id : undefined);
const distinct = (test) => ({ select: `orders/item[not(${test})]`, body: print('@id'), expect: firstOfGroup });
const ifFirst = (test) => ({
  body: print(`not(${test})`),
  expect: (_, i, shop) => i < groupCount(shop),
});

/** Runs in the first row only, on a text with one word for each order. Beyond Latin-1, a string is harder to count. */
const walk = (template) => ({
  declarations: `<xsl:template name="walk"><xsl:param name="text"/><xsl:param name="at" select="1"/>${template}</xsl:template>`,
  select: 'orders/item[1]',
  body: `<xsl:variable name="text"><xsl:for-each select="../item">ж😀</xsl:for-each></xsl:variable>
    <xsl:call-template name="walk"><xsl:with-param name="text" select="string($text)"/></xsl:call-template>`,
  expect: (_, i, { orders }) => (i === 0 ? 'ж😀'.repeat(orders.length) : undefined),
});

/** Each runs as XSLT 1.0 and as XSLT 3.0. */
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
  'join below an ancestor': {
    body: print('../../customers/item/customer[@id = current()/@buyer]/name'),
    expect: buyerName,
  },
  '[id = $nodes/id]': {
    variables: '<xsl:variable name="large" select="orders/item[total >= 50]"/>',
    select: 'orders/item[@id = $large/@id]',
    body: print('@id'),
    expect: (order) => (order.total >= 50 ? order.id : undefined),
  },
  'distinct by preceding-sibling': distinct('@group = preceding-sibling::item/@group'),
  'distinct by preceding': distinct('@group = preceding::item/@group'),
  'distinct by preceding-sibling and current()': ifFirst('preceding-sibling::item[@group = current()/@group]'),
  'distinct by preceding and current()': ifFirst('preceding::item/@group = current()/@group'),
  'aggregate over the parent': { body: print('math:max(../item/total)'), expect: () => 96 },
  'aggregate over an ancestor': { body: print('math:max(ancestor::result/orders/item/total)'), expect: () => 96 },
  'aggregate over a variable': {
    variables: '<xsl:variable name="all" select="orders"/>',
    body: print("concat(math:max($all/item/total), ' ', count($all/item[total &lt; 0]))"),
    expect: () => '96 0',
  },
  'sum(preceding-sibling::…)': {
    body: print("format-number(sum(preceding-sibling::item/total), '0')"),
    expect: runningSum,
  },
  'count of like siblings': {
    body: print('count(preceding-sibling::*[name(.) = name(current())])'),
    expect: (_, i) => i,
  },
  '(preceding-sibling::*)[last()]': {
    body: print('(preceding-sibling::*)[last()]/@id'),
    expect: (_, i, { orders }) => orders[i - 1]?.id ?? '',
  },
  'walk over the rest of a string': walk(`<xsl:if test="string-length($text) > 0">${print('substring($text, 1, 1)')}
    <xsl:call-template name="walk"><xsl:with-param name="text" select="substring($text, 2)"/></xsl:call-template></xsl:if>`),
  'walk over a string by position':
    walk(`<xsl:if test="$at &lt;= string-length($text)">${print('substring($text, $at, 1)')}
    <xsl:call-template name="walk">
      <xsl:with-param name="text" select="$text"/><xsl:with-param name="at" select="$at + 1"/>
    </xsl:call-template></xsl:if>`),
};

/** The stylesheet for parsed XML. Without its `@` signs it is the one for the model. */
export const stylesheetOf = ({ declarations = '', variables = '', select = 'orders/item', body }, version) =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:math="http://exslt.org/math"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:f" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
      xmlns:array="http://www.w3.org/2005/xpath-functions/array">
    <xsl:output method="text"/>${declarations}
    <xsl:template match="/result">${variables}
      <xsl:for-each select="${select}">${body}<xsl:text>&#10;</xsl:text></xsl:for-each>
    </xsl:template>
  </xsl:stylesheet>`;

export const expectedOf = ({ expect }, shop) =>
  shop.orders
    .map((order, index) => expect(order, index, shop))
    .filter((line) => line !== undefined)
    .map((line) => `${line}\n`)
    .join('');
