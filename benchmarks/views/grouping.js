// A flat list that the view groups, sorts, sums and formats. The peers do that in helpers, at every render.
const REGIONS = 'west north coast delta south inland east valley islands plateau border capital'.split(' ');
const MONEY = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const model = {
  sales: Array.from({ length: 500 }, (_, i) => ({
    region: REGIONS[(i * 7) % REGIONS.length],
    product: `Product ${i % 40}`,
    units: 1 + (i % 9),
    amount: ((i * 7919) % 1_000_000) / 100,
  })),
};

export const handlebars =
  '<html><body>{{#each (byRegion sales)}}<h2>{{region}} ({{sales.length}})</h2><table>{{#each (largestFirst sales)}}' +
  '<tr><td>{{product}}</td><td>{{units}}</td><td>{{money amount}}</td></tr>{{/each}}</table>' +
  '<p>Total {{money (total sales)}}</p>{{/each}}</body></html>';

export const handlebarsHelpers = {
  byRegion(sales) {
    const groups = new Map();
    for (const sale of sales) {
      if (!groups.has(sale.region)) groups.set(sale.region, { region: sale.region, sales: [] });
      groups.get(sale.region).sales.push(sale);
    }
    return [...groups.values()].sort((a, b) => a.region.localeCompare(b.region));
  },
  largestFirst: (sales) => sales.toSorted((a, b) => b.amount - a.amount),
  total: (sales) => sales.reduce((sum, sale) => sum + sale.amount, 0),
  money: (amount) => MONEY.format(amount),
};

export const eta =
  '<html><body><% for (const { region, sales } of this.helpers.byRegion(it.sales)) { %>' +
  '<h2><%= region %> (<%= sales.length %>)</h2><table><% for (const s of this.helpers.largestFirst(sales)) { %>' +
  '<tr><td><%= s.product %></td><td><%= s.units %></td><td><%= this.helpers.money(s.amount) %></td></tr><% } %></table>' +
  '<p>Total <%= this.helpers.money(this.helpers.total(sales)) %></p><% } %></body></html>';

export const etaHelpers = handlebarsHelpers;
