import { statOf } from '../xslt/loader/files.js';
import { pathOf } from '../xslt/loader/uris.js';

/** Where libxml2 looks: as Linux and macOS have it, and as Homebrew builds it. */
const SYSTEM_CATALOGS = ['/etc/xml/catalog', '/opt/homebrew/etc/xml/catalog', '/usr/local/etc/xml/catalog'];

/** The catalogs that xsltproc would use. A name that leads to no file is passed over, as it is there. */
export function defaultCatalogs(): string[] {
  const names = process.env.XML_CATALOG_FILES?.split(/\s+/) ?? SYSTEM_CATALOGS;
  return names
    .map((name) => pathOf(name.replace(/^file:\/(?!\/)/, 'file:///')) ?? name)
    .filter((path) => statOf(path)?.isFile());
}
