import { trimSpace } from '../../../../../dom/white-space.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { refuse } from '../../../load/v3/refuse.js';
import { compareVersions, parseVersion, parseVersionRange, type Version } from '../../../load/v3/package-versions.js';
import { attributeIn, type StyleElement } from '../../../load/v3/style-element.js';
import { refuseValue } from '../../../load/v3/values.js';
import type { CheckedElement } from '../checked-element.js';

export function versionOfPackage({ attributes }: Pick<StyleElement, 'attributes'>): Version {
  const attribute = attributeIn(attributes, 'package-version');
  if (attribute === undefined) return [1n];
  return parseVersion(trimSpace(attribute.value)) ?? refuseValue(attribute, 'a version such as 1.2 or 2.0-beta');
}

/** The outermost element of the package that an `xsl:use-package` asks for, in the highest version that fits. */
export function findPackage(use: CheckedElement, packages: readonly StyleElement[]): XNode {
  const name = use.text('name');
  const range = use.text('package-version') ?? '*';
  const fits =
    parseVersionRange(range) ?? refuseValue(use.attribute('package-version')!, 'a range such as 1.*, 1.2+ or 1 to 3');
  const named = packages.filter(({ attributes }) => trimSpace(attributeIn(attributes, 'name')?.value ?? '') === name);
  const [best] = named
    .filter((each) => fits(versionOfPackage(each)))
    .sort((a, b) => compareVersions(versionOfPackage(b), versionOfPackage(a)));
  if (best !== undefined) return best.source;
  const what = named.length > 0 ? `version "${range}" of the package` : 'package';
  refuse(use, 'XTSE3000', `There is no ${what} ${name} among the files of the option "packages"`);
}
