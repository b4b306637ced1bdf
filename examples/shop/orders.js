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

/** The orders in which the customer, the city or a tea holds `search`. */
export function findOrders(search) {
  const words = ({ customer, lines }) => [customer.name, customer.city, ...lines.map((line) => line.tea)];
  return ORDERS.filter((order) => words(order).some((word) => word.toLowerCase().includes(search.toLowerCase())));
}

export function* ordersAsCsv() {
  yield 'id,placed,customer,status,total\r\n';
  for (const { id, placed, customer, status, total } of ORDERS) {
    yield `${id},${placed.toISOString()},"${customer.name.replaceAll('"', '""')}",${status},${total.toFixed(2)}\r\n`;
  }
}
