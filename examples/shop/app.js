import { fileURLToPath } from 'node:url';
import express from 'express';
import { AdapterFactory, dateAdapter, XsltEngine } from 'xslt-view';
import { send, sendView, viewEngine, xmlStylesheets } from 'xslt-view/express';
import { stream } from 'xslt-view/results';
import { messageActions, MessageStore } from './messages.js';
import { findOrders, notice, ordersAsCsv } from './orders.js';

const folder = (name) => fileURLToPath(new URL(name, import.meta.url));

export function createApp() {
  // The exclusion holds at any depth, and for HTML, XML and JSON alike.
  const adapters = new AdapterFactory({ excludeProperties: ['password'] });
  adapters.registerAdapterType(Date, dateAdapter('d MMM yyyy, HH:mm', { timeZone: 'UTC' }));
  const engine = new XsltEngine({ root: folder('views'), adapters });

  const app = express().engine('xsl', viewEngine(engine)).set('views', folder('views'));
  app.use(xmlStylesheets(engine), express.static(folder('public')), express.urlencoded(), express.json());
  app.get('/', (request, response) => response.redirect('/orders'));

  // A page from an object.
  app.get('/orders', (request, response) => {
    const search = String(request.query.q ?? '');
    response.render('orders.xsl', { search, orders: findOrders(search), notice });
  });

  // A result on its own.
  const download = stream({
    contentType: 'text/csv',
    charset: 'UTF-8',
    contentDisposition: 'attachment; filename=orders.csv',
  });
  app.get('/download', async (request, response) =>
    send(response, await download.execute({ inputStream: ordersAsCsv() })),
  );

  // Actions, whose results are chosen by name. Each route answers as .html, .xml and .json.
  const store = new MessageStore();
  const actions = messageActions(store, engine);
  const run = (name) => async (request, response) =>
    send(response, await actions.run(name, { ...request.params, form: request.body ?? {} }, request));
  app.route('/messages{.:format}').get(run('list')).post(run('create'));
  app.route('/messages/:id{.:format}').get(run('show')).put(run('update')).delete(run('remove'));
  // An HTML form can only GET and POST.
  app.post('/messages/:id/update{.:format}', run('update'));
  app.post('/messages/:id/remove{.:format}', run('remove'));

  // Atom for feed readers. For a browser, xmlStylesheets renders it with the stylesheet that it names.
  app.get('/feed.xml', (request, response) => {
    const entries = store.all().map((message) => ({ message, updated: message.posted.toISOString() }));
    sendView(response, 'atom.xsl', { site: `${request.protocol}://${request.host}`, entries });
  });

  app.use((request, response) => response.status(404).render('not-found.xsl'));
  return app;
}
