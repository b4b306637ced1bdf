import { fileURLToPath } from 'node:url';
import express from 'express';
import { AdapterFactory, XsltEngine } from 'xslt-view';
import { send, sendView, viewEngine, xmlStylesheets } from 'xslt-view/express';
import { report } from 'xslt-view/results';
import { MessageStore } from './message-store.js';
import { messageActions } from './messages.js';
import { findOrder, findOrders, linesOf, notice } from './orders.js';
import { answerError } from './problems.js';

const folder = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The locales in which numbers and dates can be shown. The first is the default. */
const LOCALES = ['en-GB', 'en-US', 'de-DE', 'fr-FR'];
const DOWNLOADS = ['csv', 'xlsx', 'pdf', 'xml'];

/** How the visitor reads numbers and dates. */
function formatsFor(request) {
  request.res.vary('Accept-Language');
  return { locale: request.acceptsLanguages(LOCALES) || LOCALES[0], timeZone: 'UTC' };
}

function searchOrders(request) {
  const search = String(request.query.q ?? '').trim();
  return { search, orders: findOrders(search) };
}

export function createApp() {
  // The exclusion holds at any depth, and in every format.
  const adapters = new AdapterFactory({ excludeProperties: ['password'] });
  // A PDF finds its style sheet and its logo in the second root.
  const engine = new XsltEngine({ root: [folder('views'), folder('public')], adapters });

  const app = express().engine('xsl', viewEngine(engine)).set('views', folder('views'));
  app.use(xmlStylesheets(engine), express.static(folder('public')), express.urlencoded(), express.json());
  app.get('/', (request, response) => response.redirect('/orders'));

  // A page from an object, and one part of the same view, which the search box fetches as you type.
  app.get('/orders', (request, response) => {
    sendView(response, 'orders.xsl', { ...searchOrders(request), notice }, formatsFor(request));
  });
  app.get('/orders/results', (request, response) => {
    sendView(response, 'orders.xsl', searchOrders(request), {
      ...formatsFor(request),
      mode: 'results',
      fragment: true,
    });
  });

  // Reports: one view in several formats, and an invoice.
  async function sendReport(request, model, options) {
    const result = report({ ...options, ...formatsFor(request) });
    await send(request.res, await result.execute(model, { engine }));
  }
  app.get('/download{.:format}', (request, response, next) => {
    const { format = 'csv' } = request.params;
    if (!DOWNLOADS.includes(format)) return next();
    const file = { format, documentName: 'orders', contentDisposition: 'attachment' };
    return sendReport(request, searchOrders(request), { stylesheetLocation: 'order-list.xsl', ...file });
  });
  app.get('/orders/:id/invoice.pdf', (request, response, next) => {
    const order = findOrder(request.params.id);
    if (order === undefined) return next();
    return sendReport(request, order, { stylesheetLocation: 'invoice.xsl', documentName: 'invoice-${id}' });
  });

  // An export of any length, which is sent while its rows are read.
  app.get('/orders/lines.csv', (request, response) => {
    const lines = linesOf(searchOrders(request).orders);
    sendView(response.attachment('lines.csv'), 'order-lines.xsl', { lines }, { stream: true });
  });

  // Actions, whose results are chosen by name. Each route answers as .html, .xml and .json.
  const store = new MessageStore();
  const actions = messageActions(store, engine);
  const run = (name) => async (request, response) => {
    const model = { ...request.params, ...formatsFor(request), form: request.body ?? {} };
    await send(response, await actions.run(name, model, request));
  };
  app.route('/messages{.:format}').get(run('list')).post(run('create'));
  app.route('/messages/:id{.:format}').get(run('show')).put(run('update')).delete(run('remove'));
  // An HTML form can only GET and POST.
  app.post('/messages/:id/update{.:format}', run('update'));
  app.post('/messages/:id/remove{.:format}', run('remove'));

  // Atom for feed readers. For a browser, xmlStylesheets renders it with the stylesheet that it names.
  app.get('/feed.xml', (request, response) => {
    const site = `${request.protocol}://${request.host}`;
    sendView(response, 'atom.xsl', { site, updated: store.updated, messages: store.all() });
  });

  app.use((request, response, next) => next({ status: 404 }));
  return app.use(answerError);
}
