// Loaded into the server under test: answers each message with the memory that survives a full collection.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage());
});
