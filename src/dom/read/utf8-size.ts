/** Whether `text` takes more than `limit` bytes in UTF-8. Only a text near the limit is measured. */
export function isLargerThan(text: string, limit: number): boolean {
  if (text.length > limit) return true;
  if (text.length * 3 <= limit) return false;
  const encoder = new TextEncoder();
  const scratch = new Uint8Array(1 << 16);
  let size = 0;
  for (let rest = text; rest !== '';) {
    const { read, written } = encoder.encodeInto(rest, scratch);
    size += written;
    rest = rest.slice(read);
  }
  return size > limit;
}
