/** The element that loaded the polyfill, which only the first run of a script can know. A module has none. */
export const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

/** Empty if the polyfill is part of the page, or of a bundle that is a module. */
export const ownUrl = ownScript?.src ?? '';
