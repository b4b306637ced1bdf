// The input of the idioms, as a model and as XML. In the XML the fields `id`, `buyer` and `group` are attributes.
export const GROUP_SIZE = 10;

export function shopModel(n) {
  const list = (make) => Array.from({ length: n }, (_, i) => make(i));
  return {
    currency: 'EUR',
    orders: list((i) => ({
      id: `o${i}`,
      buyer: `c${(i * 7919) % n}`,
      group: `g${i % (n / GROUP_SIZE)}`,
      total: i % 97,
    })),
    customers: list((i) => ({ customer: { id: `c${i}`, name: `Customer ${i}` } })),
  };
}

export function shopXml({ currency, orders, customers }) {
  const order = ({ id, buyer, group, total }) =>
    `<item id="${id}" buyer="${buyer}" group="${group}"><total>${total}</total></item>`;
  const entry = ({ customer }) => `<item><customer id="${customer.id}"><name>${customer.name}</name></customer></item>`;
  return `<result><currency>${currency}</currency>
<orders>${orders.map(order).join('\n')}</orders>
<customers>${customers.map(entry).join('\n')}</customers></result>`;
}
