export { DocumentWriter } from './document-writer.js';
export type { ItemReceiver } from './item-receiver.js';
export { type OpenResult, openResult, serializeItems } from './open-result.js';
export { readParameterDocument } from './parameter-document.js';
export { Recorder } from './recorder.js';
export { SequenceWriter } from './sequence-writer.js';
export { type SerializationSettings, serializationSettings } from './settings.js';
export { simpleContent, SimpleContentWriter } from './simple-content.js';
export { copyItems, writeItems } from './write-items.js';
