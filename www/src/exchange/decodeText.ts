/** We write UTF-8, but a file that went through Notepad may come back as UTF-16. */
export function decodeText(bytes: Uint8Array, options?: TextDecoderOptions): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le", options).decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be", options).decode(bytes);
  return new TextDecoder("utf-8", options).decode(bytes);
}
