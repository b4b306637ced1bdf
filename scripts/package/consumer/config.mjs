import { AdapterFactory, textAdapter } from 'xslt-view';

export const adapters = new AdapterFactory();
adapters.registerAdapterType(
  String,
  textAdapter((text) => text.toUpperCase()),
);
