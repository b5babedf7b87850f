// Reads and changes the project's values by dotted path. Keys may be in any letter case.

export const isMapping = node => typeof node === "object" && node !== null && !Array.isArray(node);

export const listOf = node => node === undefined ? [] : Array.isArray(node) ? node : [node];

const keyIn = (node, key) => Object.keys(node).find(name => name.toLowerCase() === key.toLowerCase()) ?? key;

export const valueAt = (root, path) => path.split(".").reduce((node, key) => Array.isArray(node) ? node[key] : isMapping(node) ? node[keyIn(node, key)] : undefined, root);

/** What the server will make of an edit, so that the form need not wait for it. Null removes a value. */
export function changed(node, [key, ...rest], value) {
  if (key === undefined) return value ?? undefined;
  if (/^\d+$/.test(key)) {
    const items = listOf(node);
    const list = [...items.slice(0, key), changed(items[key], rest, value), ...items.slice(+key + 1)].filter(item => item !== undefined);
    return list.length ? list : undefined;
  }
  const map = isMapping(node) ? node : {};
  const entries = Object.entries({ ...map, [keyIn(map, key)]: changed(map[keyIn(map, key)], rest, value) }).filter(([, inner]) => inner !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}
