// Runs in a page, for the checks and the benchmark that compare two processors there.
/* global XMLHttpRequest, Node */

/** The document at a URL, as a page would load it. */
globalThis.loadXml = (url) => {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.overrideMimeType('application/xml');
  request.send();
  return request.responseXML;
};

/** Each processor adds such an element to an HTML page in its own way. */
const isAddedMeta = (node) => node.localName === 'meta' && node.matches('[charset], [http-equiv="content-type" i]');

/**
 * A tree as lines, without namespace declarations and the order of attributes. With `trims`, it leaves out the white
 * space that indenting may add.
 */
globalThis.outline = (root, trims = false) => {
  if (root === null) return null;
  const lines = [];
  let text = '';
  const add = (line) => {
    if (trims) text = text.replace(/\s+/g, ' ').trim();
    if (text !== '') lines.push(JSON.stringify(text));
    text = '';
    if (line !== undefined) lines.push(line);
  };
  const nameOf = ({ namespaceURI, localName }) => (namespaceURI ? `{${namespaceURI}}${localName}` : localName);
  const walk = (parent) => {
    for (const node of parent.childNodes) {
      if (node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE) text += node.data;
      else if (node.nodeType !== Node.ELEMENT_NODE) add(`${node.nodeName} ${(node.data ?? node.systemId).trim()}`);
      else if (!isAddedMeta(node)) {
        const attributes = [...node.attributes].filter(({ name }) => !/^xmlns(:|$)/.test(name));
        add(`<${[nameOf(node), ...attributes.map((each) => `${nameOf(each)}="${each.value}"`).sort()].join(' ')}>`);
        walk(node);
        add('</>');
      }
    }
  };
  walk(root);
  add();
  return lines.join('\n');
};
