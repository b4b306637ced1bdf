// An XSLT 3.0 view of JavaScript objects. From the project's root, either of these prints the same page:
//   node examples/xslt3/render.js
//   npx xslt-view render examples/xslt3/sales.xsl examples/xslt3/sales.json
import { XsltEngine } from 'xslt-view';

const sales = [
  { city: 'Oslo', product: 'Desk', total: 640, time: new Date('2025-03-03T09:15Z') },
  { city: 'Rome', product: 'Shelves', total: 1210.5, time: new Date('2025-03-04T14:30Z') },
  { city: 'Oslo', product: 'Lamp', total: 89.9, time: new Date('2025-03-05T16:05Z') },
];

const engine = new XsltEngine({ root: import.meta.dirname });
console.log(engine.render('sales.xsl', { title: 'Sales by city', sales }));
