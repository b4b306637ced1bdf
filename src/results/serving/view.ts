import { refuseUnknownOptions } from '../../errors/unknown-options.js';
import type { XsltEngine } from '../../xslt/engine.js';
import type { Reply } from '../reply.js';
import { checkView, type View, VIEW_OPTIONS, type ViewOptions } from '../view.js';
import { XSLTResult } from '../xslt-result.js';

const EXTENSION = /[^/\\]\.[^./\\]*$/;

/** The code that the hosts share for rendering a view. A name without an extension gets `.xsl`. */
export async function renderView(
  engine: XsltEngine | undefined,
  view: View,
  model: unknown,
  options: ViewOptions = {},
  isSentAsHtml = false,
): Promise<Reply> {
  checkView(view);
  refuseUnknownOptions('A view', options, VIEW_OPTIONS);
  const stylesheetLocation = typeof view === 'string' && !EXTENSION.test(view) ? `${view}.xsl` : view;
  const result = new XSLTResult({ ...options, stylesheetLocation, engine });
  result.isSentAsHtml = isSentAsHtml;
  return result.executeAsync(model);
}
