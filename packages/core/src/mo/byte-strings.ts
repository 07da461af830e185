// Strings that hold one byte per character are cheap to join and cut.
// Node's Buffer converts them natively; elsewhere a loop does.

export function toByteString(bytes: Uint8Array, native = globalThis.Buffer): string {
  if (native) return native.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function putByteString(
  text: string,
  target: Uint8Array,
  offset: number,
  native = globalThis.Buffer,
): void {
  if (native) native.from(target.buffer, target.byteOffset).write(text, offset, 'latin1');
  else for (let at = 0; at < text.length; at++) target[offset + at] = text.charCodeAt(at);
}
