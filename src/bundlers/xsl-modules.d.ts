// The types of what the plugins make of a stylesheet. scripts/build/xsl-types.js adds them to each plugin's.

declare module '*.xsl' {
  import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

  export default function createStylesheet<Model = unknown>(options?: RuntimeOptions): PrecompiledStylesheet<Model>;
}

declare module '*.xslt' {
  import type { PrecompiledStylesheet, RuntimeOptions } from 'xslt-view/runtime';

  export default function createStylesheet<Model = unknown>(options?: RuntimeOptions): PrecompiledStylesheet<Model>;
}
