// The idioms that only XSLT 3.0 has, in the form of `idioms.js`.
import { buyerName, print, runningSum } from './idioms.js';
import { GROUP_SIZE } from './shop.js';

const variable = (name, select, type) =>
  `<xsl:variable name="${name}" select="${select}"${type ? ` as="${type}"` : ''}/>`;

/** One line, from one expression over all orders. */
const whole = (expression, expect, declarations) => ({
  declarations,
  select: 'orders/item[1]',
  body: print(expression),
  expect: (_, i, { orders }) => (i === 0 ? expect(orders) : undefined),
});
const TOTALS = '../item/total ! xs:integer(.)';
const length = (orders) => orders.length;
const sum = (orders) => orders.reduce((total, order) => total + order.total, 0);

/** A function that goes through `$s`, with what it has made so far in `$made`. */
const recursion = (step) => `<xsl:function name="f:run" as="xs:integer*">
    <xsl:param name="s" as="xs:integer*"/><xsl:param name="made" as="xs:integer*"/>
    <xsl:sequence select="if (empty($s)) then $made else ${step}"/>
  </xsl:function>`;
const consumed = (rest) => whole(`f:run(${TOTALS}, 0)`, sum, recursion(`f:run(${rest}, $made + $s[1])`));
const grown = (step) => whole(`sum(f:run(${TOTALS}, ()))`, sum, recursion(step));

/** A template that gets the customers, and looks for the buyer of the order. Its `$id` has no declared type. */
const lookUp = (select, id) => ({
  declarations: `<xsl:template name="find">
      <xsl:param name="all" as="element()*"/><xsl:param name="id"/>${print(`${select}/name`)}
    </xsl:template>`,
  variables: variable('all', 'customers/item/customer'),
  body: `<xsl:call-template name="find">
      <xsl:with-param name="all" select="$all"/><xsl:with-param name="id" select="${id}"/>
    </xsl:call-template>`,
  expect: buyerName,
});

export const IDIOMS_3 = {
  'join by eq': { body: print('//customer[@id eq current()/@buyer]/name'), expect: buyerName },
  'join on a sequence, by a variable of unknown type': lookUp('$all[@id = $id]', '@buyer'),
  'join on a sequence, by eq': lookUp('$all[@id eq $id]', 'string(@buyer)'),
  'join by a number': lookUp('$all[xs:integer(substring(@id, 2)) = $id]', 'xs:integer(substring(@buyer, 2))'),
  '[id = $strings]': {
    variables: variable('ids', 'orders/item[total >= 50]/string(@id)', 'xs:string*'),
    select: 'orders/item[@id = $ids]',
    body: print('@id'),
    expect: (order) => (order.total >= 50 ? order.id : undefined),
  },
  'max() over the parent': { body: print('max(../item/xs:integer(total))'), expect: () => 96 },
  'a function over the parent': {
    declarations: `<xsl:function name="f:most" as="xs:double">
        <xsl:param name="items"/><xsl:sequence select="max($items/total)"/>
      </xsl:function>`,
    body: print('f:most(../item)'),
    expect: () => 96,
  },
  'running sum of computed values': {
    body: print('sum(preceding-sibling::item/xs:decimal(total))'),
    expect: runningSum,
  },
  'map:put in a fold': whole(
    'map:size(fold-left(../item, map {}, function($m as map(xs:string, element()), $o) { map:put($m, string($o/@id), $o) }))',
    length,
  ),
  'array:append in a fold': whole(
    'array:size(fold-left(../item, [], function($a as array(element()), $o) { array:append($a, $o) }))',
    length,
  ),
  'a sequence grown in a fold': whole(
    'count(fold-left(../item, (), function($s as element()*, $o) { $s, $o }))',
    length,
  ),
  '($made, $x) in a recursion': grown('f:run(tail($s), ($made, head($s)))'),
  '($x, recursion)': grown('(head($s), f:run(tail($s), ()))'),
  'tail($s)': consumed('tail($s)'),
  'subsequence($s, 2)': consumed('subsequence($s, 2)'),
  '$s[position() gt 1]': consumed('$s[position() gt 1]'),
  'remove($s, 1)': consumed('remove($s, 1)'),
  'a typed parameter of a recursive template': {
    ...whole('', sum),
    declarations: `<xsl:template name="add">
        <xsl:param name="s" as="xs:integer*"/><xsl:param name="sum" select="0"/>
        <xsl:choose>
          <xsl:when test="empty($s)">${print('$sum')}</xsl:when>
          <xsl:otherwise><xsl:call-template name="add">
            <xsl:with-param name="s" select="tail($s)"/><xsl:with-param name="sum" select="$sum + $s[1]"/>
          </xsl:call-template></xsl:otherwise>
        </xsl:choose>
      </xsl:template>`,
    body: `<xsl:call-template name="add"><xsl:with-param name="s" select="${TOTALS}"/></xsl:call-template>`,
  },
  '$sequence[$i]': {
    variables: variable('ids', 'orders/item/string(@id)', 'xs:string*'),
    body: `${variable('i', 'position()', 'xs:integer')}${print('$ids[$i], $ids[position() = $i + 0]')}`,
    expect: ({ id }) => `${id} ${id}`,
  },
  'distinct-values in a loop': {
    body: print('count(distinct-values(../item/@group))'),
    expect: (_, __, { orders }) => orders.length / GROUP_SIZE,
  },
  'index-of in a loop': { body: print('index-of(../item/@id, @id)'), expect: (_, i) => i + 1 },
  'xsl:evaluate': {
    body: `<xsl:evaluate xpath="'string(@id)'" context-item="."/>`,
    expect: (order) => order.id,
  },
};
