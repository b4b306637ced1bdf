import { parseXml } from 'xslt-view';

/** An XML fragment, as a content system might supply one. It is spliced into the model as it is. */
export const notice = parseXml(
  '<p>The <strong>spring harvest</strong> has landed. Orders that are paid by noon ship <em>the same day</em>.</p>',
);

const PRICES = { Sencha: 14.5, Assam: 9.8, Darjeeling: 18.25, Oolong: 21, Rooibos: 7.4, Matcha: 32 };

class Order {
  constructor(id, placed, status, [name, city], quantities) {
    this.id = id;
    this.placed = new Date(placed);
    this.status = status;
    this.customer = { name, city, password: `secret-${id}` };
    this.lines = Object.entries(quantities).map(([tea, quantity]) => ({ tea, quantity, price: PRICES[tea] }));
  }

  /** A getter is a property like any other, and runs only if the stylesheet asks for it. */
  get total() {
    return this.lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}

const ORDERS = [
  new Order(1048, '2026-04-14T09:12Z', 'open', ['Harbour Café', 'Lisbon'], { Sencha: 6, Matcha: 2 }),
  new Order(1047, '2026-04-13T16:40Z', 'paid', ['Leaf & Kettle', 'Leeds'], { Assam: 24, Darjeeling: 12, Rooibos: 8 }),
  new Order(1046, '2026-04-13T11:05Z', 'paid', ['Teestube Süd', 'Graz'], { Oolong: 5 }),
  new Order(1045, '2026-04-10T14:27Z', 'shipped', ['Corner Bookshop', 'Galway'], { Assam: 10, Sencha: 4 }),
  new Order(1044, '2026-04-09T08:51Z', 'shipped', ['Hôtel du Lac', 'Annecy'], { Darjeeling: 30, Oolong: 18 }),
  new Order(1043, '2026-04-07T17:33Z', 'shipped', ['Station Kiosk', 'Utrecht'], { Rooibos: 15 }),
];

/** Without capitals and accents, so that "hotel" finds "Hôtel". */
const folded = (text) =>
  text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();

/** The orders that have each word of `search` in their number, customer, city or teas. */
export function findOrders(search) {
  const words = folded(search).split(/\s+/);
  return ORDERS.filter(({ id, customer, lines }) => {
    const text = folded([`#${id}`, customer.name, customer.city, ...lines.map((line) => line.tea)].join(' '));
    return words.every((word) => text.includes(word));
  });
}

export function findOrder(id) {
  return ORDERS.find((order) => String(order.id) === id);
}

/** Gives the lines of some orders one by one, as the cursor of a database would. */
export async function* linesOf(orders) {
  for (const { id, customer, lines } of orders) {
    for (const line of lines) yield { order: id, customer: customer.name, ...line };
  }
}
