import { Hono } from 'hono';
import { toResponse } from 'xslt-view/fetch';
import { viewEngine } from 'xslt-view/hono';
import { negotiate } from 'xslt-view/results';
import createList from './list.xsl';
import createShout from './shout.xsl';

const model = { names: ['Ada', 'Grace'] };
const [list, shout] = [createList(), negotiate(createShout())];

export default new Hono()
  .use(viewEngine())
  .get('/list', (c) => c.render(list, model))
  .get('/*', async (c) => toResponse(await shout.execute(model, { request: c.req.raw })));
