const MB = 1024 * 1024;

/** Past one of these the product refuses at once, in words, and keeps what it has. */
export const LIMITS = {
  entries: 50_000,
  fieldCharacters: 10_000,
  fileBytes: 50 * MB,
  debriefFiles: 200,
  envelopes: 5,
  spreadsheetRows: 100_000,
  injects: 1000,
  trackPoints: 1_000_000,
  attachmentBytes: 200 * MB,
  attachedFiles: 2000,
  /** A diary's files once deflated. A backup holds them in base64, a third larger, within `fileBytes`. */
  packedFileBytes: 30 * MB,
};
