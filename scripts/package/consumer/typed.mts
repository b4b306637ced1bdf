import type { ServerResponse } from 'node:http';
import { AdapterFactory, XsltEngine, XSLTResult } from 'xslt-view';
import { toResponse } from 'xslt-view/fetch';
import { send } from 'xslt-view/node';
import type {} from 'xslt-view/results';
import createHello from './hello.mjs';

export function serve(response: ServerResponse): Response {
  const engine = new XsltEngine({ root: '.', limits: { timeMs: 1000 } });
  const reply = new XSLTResult({ stylesheetLocation: 'hello.xsl', engine }).execute({});
  void send(response, reply);
  // @ts-expect-error -- passes only while the types are real, and not `any`
  new XsltEngine({ backend: 'libxslt' });
  // @ts-expect-error -- the same for a precompiled module
  createHello().render({}, { params: 1 });
  return toResponse(reply);
}

const page: string = createHello({ adapters: new AdapterFactory() }).render({ name: 'Ada & Grace' });
console.log(page);
