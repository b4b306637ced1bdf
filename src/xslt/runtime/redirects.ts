import type { Serialized } from '../../dom/write/output-settings.js';
import type { Render } from './render.js';

interface Redirected {
  text: string;
  isOpen: boolean;
}

/** The name under which the action of Xalan's redirect extension comes among the attributes of a document. */
export const REDIRECT = '#redirect';

const filesOf = (render: Render): Map<string, Redirected> => render.table('redirected files');

/** Whether a part adds to what the render has written to the file. After `redirect:open`, every part does. */
export function continues(render: Render, href: string, appends: boolean): boolean {
  const file = filesOf(render).get(href);
  return file !== undefined && file.text !== '' && (file.isOpen || appends);
}

/** The whole file, after this part of it. */
export function redirected(render: Render, href: string, action: string, part: Serialized, adds: boolean): Serialized {
  const file = filesOf(render).get(href);
  const text = adds ? file!.text + part.text : part.text;
  filesOf(render).set(href, { text, isOpen: action === 'open' || (action !== 'close' && file?.isOpen === true) });
  return { ...part, text };
}
