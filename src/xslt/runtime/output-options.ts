import { NamespaceScope } from '../../dom/namespace-scope.js';
import { splitAtSpace, trimSpace } from '../../dom/white-space.js';
import type { OutputSettings } from '../../dom/write/output-settings.js';
import { fail } from '../../errors/fail.js';
import { refuseUnknownOptions } from '../../errors/unknown-options.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import type { JobOptions } from '../options.js';
import { callersName } from './check-options.js';
import { OUTPUT_ATTRIBUTES, setOutputAttribute, unsetOutputAttribute } from './output-attributes.js';

const FRAGMENT = { 'omit-xml-declaration': 'yes', 'doctype-public': '', 'doctype-system': '' };

/** What `xsl:output` of XSLT 1.0 declares, under the options `output`, `fragment` and `encoding`, which win in turn. */
export function overriddenOutput(declared: OutputSettings, { output, fragment, encoding }: JobOptions): OutputSettings {
  if (output === undefined && !fragment) return encoding === undefined ? declared : { ...declared, encoding };
  const given = { ...output, ...(fragment && FRAGMENT) };
  refuseUnknownOptions('Under the rules of XSLT 1.0, output', given, OUTPUT_ATTRIBUTES);
  const settings = { ...declared };
  for (const [name, value] of Object.entries(given)) override(settings, name, trimSpace(value));
  return encoding === undefined ? settings : { ...settings, encoding };
}

function override(settings: OutputSettings, name: string, value: string): void {
  unsetOutputAttribute(settings, name);
  if (name === 'standalone' && value === 'omit') return;
  if (name === 'cdata-section-elements' && value !== '') {
    settings.cdataSectionElements = splitAtSpace(value).map((each) => callersName(each, `Each of the ${name}`));
    return;
  }
  try {
    setOutputAttribute(settings, name, value, NamespaceScope.EMPTY);
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
    fail('INVALID_ARGUMENT', `In the option output, ${error.reason}`);
  }
}
