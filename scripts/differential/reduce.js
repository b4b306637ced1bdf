import { DOMParser, XMLSerializer } from '@xmldom/xmldom';

function descendants(node) {
  return [...node.childNodes].flatMap((child) => [child, ...descendants(child)]);
}

const remove = (node) => node.parentNode.removeChild(node);

function unwrap(node) {
  while (node.firstChild) node.parentNode.insertBefore(node.firstChild, node);
  remove(node);
}

/** Drops or unwraps one node after another, for as long as `keeps` accepts the text that is left. */
async function reduceXml(text, keeps) {
  for (const edit of [remove, unwrap]) {
    for (let index = 0; ;) {
      const document = new DOMParser().parseFromString(text, 'text/xml');
      const node = descendants(document.documentElement)[index];
      if (node === undefined) break;
      edit(node);
      const smaller = new XMLSerializer().serializeToString(document);
      if (await keeps(smaller)) text = smaller;
      else index++;
    }
  }
  return text;
}

/** A smaller case for which `differs` still holds. */
export async function reduceCase(testCase, differs) {
  for (const part of ['stylesheet', 'imported', 'source', 'stylesheet']) {
    if (testCase[part] === undefined) continue;
    testCase = {
      ...testCase,
      [part]: await reduceXml(testCase[part], (text) => differs({ ...testCase, [part]: text })),
    };
  }
  return testCase;
}
