// Search knows no tool. It reads whatever a tool's data holds, so that a new tool is found with no change here.

/** Keys whose values are for the program, cite a paragraph, or are made up. */
const UNREAD = new Set(['id', 'source', 'phase', 'type', 'kind', 'example']);
const ID = /^[a-z\d]+(-[a-z\d]+)*$/;
/** Smaller numbers are counts in a table, which mean nothing away from their column. */
const LEAST_NUMBER = 100;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

function namesById(value: unknown): [string, string][] {
  if (!isObject(value)) return [];
  const { id, name } = value;
  const own: [string, string][] = typeof id === 'string' && typeof name === 'string' ? [[id, name]] : [];
  return [...own, ...Object.values(value).flatMap(namesById)];
}

function textsOf(value: unknown, names: Map<string, string>): string[] {
  if (typeof value === 'number') return value >= LEAST_NUMBER ? [String(value)] : [];
  if (typeof value === 'string')
    return [names.get(value) ?? value].filter((text) => !ID.test(text) || !/\D/.test(text));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, each]) => (UNREAD.has(key) ? [] : textsOf(each, names)));
}

/** The texts of each entry in the data's lists, without repeats. An id becomes the name of what it refers to. */
export function toolEntries(data: unknown): string[][] {
  const names = new Map(namesById(data));
  const entries = Object.entries(isObject(data) ? data : {}).flatMap(([key, value]) =>
    UNREAD.has(key) ? [] : [value].flat(),
  );
  return entries.map((entry) => [...new Set(textsOf(entry, names))]).filter((texts) => texts.length > 0);
}
