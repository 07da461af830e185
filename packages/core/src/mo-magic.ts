/** The byte order of an MO file. Undefined if these bytes do not start as one does. */
export function byteOrderOf([a, b, c, d]: Uint8Array): 'little' | 'big' | undefined {
  if (a === 0xde && b === 0x12 && c === 0x04 && d === 0x95) return 'little';
  if (a === 0x95 && b === 0x04 && c === 0x12 && d === 0xde) return 'big';
  return undefined;
}
