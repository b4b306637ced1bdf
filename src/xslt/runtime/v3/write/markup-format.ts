import type { QName } from '../../../../dom/qname.js';
import { XHTML_NAMESPACE } from '../../../../dom/write/name-markup.js';
import { doctype, xmlDeclaration } from '../../../../dom/write/prolog.js';
import { raise } from '../../../types/raise.js';
import { plainName } from './html-names.js';
import type { SerializationSettings } from './settings.js';

export type MarkupMethod = 'xml' | 'xhtml' | 'html';

/** The method for a result that declares none (XSLT 3.0 §26). */
export function methodFor({ local, uri }: QName, { backwards }: SerializationSettings): MarkupMethod {
  if (uri === '') return local.toLowerCase() === 'html' ? 'html' : 'xml';
  return uri === XHTML_NAMESPACE && local === 'html' && !backwards ? 'xhtml' : 'xml';
}

/** Many stylesheets for HTML declare `version="1.0"`, which is meant for XML, and they get the default. */
function isHtml5(method: MarkupMethod, { htmlVersion, version }: SerializationSettings): boolean {
  if (method === 'xml') return false;
  const requested = htmlVersion ?? (method === 'xhtml' ? 4 : Number(version ?? 5));
  if (!(requested >= 1 && requested < 6)) {
    raise('SESU0013', `There is no HTML of the version "${htmlVersion ?? version}". Use 5`);
  }
  return requested >= 5 || (requested < 2 && htmlVersion === undefined);
}

function checkForXml(method: MarkupMethod, settings: SerializationSettings): void {
  const { version = '1.0', standalone, omitXmlDeclaration, doctypeSystem } = settings;
  if (omitXmlDeclaration && (standalone !== undefined || (version !== '1.0' && doctypeSystem !== undefined))) {
    const other = standalone === undefined ? `version="${version}" with a document type` : 'standalone';
    raise('SEPM0009', `omit-xml-declaration leaves no place for ${other}`);
  }
  if (settings.undeclarePrefixes && version !== '1.1') raise('SEPM0010', 'undeclare-prefixes needs version="1.1"');
  // Stylesheets for XHTML often give the version of HTML here.
  if (!(method === 'xhtml' ? /^\d(?:\.\d+)?$/ : /^1\.[01]$/).test(version)) {
    raise('SESU0013', `There is no XML of the version "${version}". Use 1.0`);
  }
}

/** The settings as they apply to one of the methods that write markup. */
export class MarkupFormat {
  readonly isHtml5: boolean;
  /** A document type or `standalone` asks for one element and no text at the top (Serialization 3.1 §5). */
  readonly needsOneRoot: boolean;
  readonly addsContentType: boolean;
  readonly escapesUris: boolean;

  constructor(
    readonly method: MarkupMethod,
    private readonly settings: SerializationSettings,
  ) {
    const isXml = method !== 'html' && !settings.fragment;
    if (isXml) checkForXml(method, settings);
    this.isHtml5 = isHtml5(method, settings);
    this.needsOneRoot = isXml && (settings.doctypeSystem !== undefined || settings.standalone !== undefined);
    this.addsContentType = method !== 'xml' && settings.includeContentType !== false;
    this.escapesUris = method !== 'xml' && settings.escapeUriAttributes !== false;
  }

  /** The name by which the rules of HTML apply to this element, if they do. */
  htmlName(name: QName): QName | undefined {
    if (this.method === 'xml') return undefined;
    if (name.uri === '') return this.method === 'html' || this.isHtml5 ? name : undefined;
    return name.uri === XHTML_NAMESPACE && (this.method === 'xhtml' || this.isHtml5) ? plainName(name) : undefined;
  }

  declaration(): string {
    const { settings } = this;
    if (this.method === 'html' || settings.fragment) return '';
    const declaration = xmlDeclaration({ ...settings, method: 'xml' });
    return settings.indent ? declaration : declaration.trimEnd();
  }

  /** Text before the root may be a document type that the stylesheet has written itself. */
  doctype(root: QName, isAfterText: boolean): string {
    const { doctypePublic, doctypeSystem, fragment } = this.settings;
    if (fragment) return '';
    const declared = doctype({ doctypePublic, doctypeSystem }, this.method === 'html', root).trimEnd();
    if (declared !== '' || !this.isHtml5 || isAfterText) return declared;
    if (this.htmlName(root)?.local.toLowerCase() !== 'html') return '';
    return `<!DOCTYPE ${this.method === 'html' ? 'html' : root.local}>`;
  }
}
