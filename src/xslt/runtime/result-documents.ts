import type { NamespaceScope } from '../../dom/namespace-scope.js';
import type { OutputSettings } from '../../dom/write/output-settings.js';
import { lacksEndTags } from '../../dom/write/prolog.js';
import { closeWriter, openWriter, type Writer } from '../../dom/write/serialize.js';
import { fail } from '../../errors/fail.js';
import { setOutputAttribute } from './output-attributes.js';
import { continues, REDIRECT, redirected } from './redirects.js';
import type { Render } from './render.js';

/** Starts an `exsl:document` or a `redirect:write`. Generated code fills the writer, and then calls `close`. */
export function openDocument(
  render: Render,
  href: string,
  attributes: readonly (readonly [name: string, value: string])[],
  scope: NamespaceScope,
): { writer: Writer; close(): void } {
  const { onDocument, onSerializedDocument } = render.job.options;
  if (onDocument === undefined && onSerializedDocument === undefined) {
    fail('NO_DOCUMENT_HANDLER', `The stylesheet writes "${href}". Pass onDocument to receive it`);
  }
  const settings: OutputSettings = {};
  for (const [name, value] of attributes) setOutputAttribute(settings, name, value, scope);
  const given = new Map(attributes);
  const action = given.get(REDIRECT);
  const adds =
    action !== undefined && continues(render, href, action === 'close' || /^(?:yes|true)$/.test(given.get('append')!));
  if (adds) Object.assign(settings, { omitXmlDeclaration: true, doctypePublic: undefined, doctypeSystem: undefined });
  const charset = render.job.environment.findCharset(settings.encoding ?? 'UTF-8');
  // Ready markup was made without these CDATA sections, so it cannot be used with them.
  const prepared =
    settings.cdataSectionElements || lacksEndTags(render.compiled.output, settings)
      ? undefined
      : render.compiled.prepared;
  const writer = openWriter(settings, render.budget, charset, prepared);
  return {
    writer,
    close() {
      const part = closeWriter(writer, settings, charset);
      const document = action === undefined ? part : redirected(render, href, action, part, adds);
      const written = render.table<'length', number>('result documents');
      written.set('length', (written.get('length') ?? 0) + part.text.length);
      render.budget.allowLength(written.get('length')!);
      if (onSerializedDocument !== undefined) onSerializedDocument(href, document, action !== undefined);
      else onDocument!(href, document.text);
    },
  };
}
