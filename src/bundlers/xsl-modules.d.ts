// The types of what the plugins make of a stylesheet. The build copies this file into dist/.

declare module '*.xsl' {
  import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

  export default function createStylesheet(options?: RuntimeOptions): PrecompiledStylesheet;
}

declare module '*.xslt' {
  import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

  export default function createStylesheet(options?: RuntimeOptions): PrecompiledStylesheet;
}
