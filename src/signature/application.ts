/** Marks, in the signed bytes, a signature that this program wrote. */
export const APPLICATION = 'DiarioDiSala';
