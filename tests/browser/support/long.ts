export const IS_LONG_RUN = !!process.env.LONG_TESTS;

/** The cases of a slow test: `sample` in `npm test`, and `rest` too in `npm run test:long`. */
export const sampled = <const T>(sample: T[], rest: T[]): T[] =>
  IS_LONG_RUN ? [...sample, ...rest] : sample;
