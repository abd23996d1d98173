const PADDING = new Set([0x00, 0x09, 0x0a, 0x0d, 0x20]);

/** Without the line ends, blanks and NULs that mail and filing systems leave at the end of a file. */
export const withoutPadding = (bytes: Uint8Array): Uint8Array =>
  bytes.subarray(0, bytes.findLastIndex((byte) => !PADDING.has(byte)) + 1);

export const isPadding = (bytes: Uint8Array): boolean => withoutPadding(bytes).length === 0;
