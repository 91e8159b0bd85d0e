// dependency-cruiser's own rule for folders misses a/x → b/y with b/z → a/w, so circles are found here, on its graph.

/** @typedef {{ from: string, to: string }} Import */

/**
 * @param {Import} link
 * @returns {Import} The two files or folders, side by side in one folder, that the import leads between.
 */
function betweenSiblings({ from, to }) {
  const [source, target] = [from.split('/'), to.split('/')];
  const depth = source.findIndex((name, index) => name !== target[index]) + 1;
  return { from: source.slice(0, depth).join('/'), to: target.slice(0, depth).join('/') };
}

/**
 * @param {Map<string, Map<string, Import[]>>} graph
 * @param {string} start
 * @returns {string[] | undefined}
 */
function shortestCircleFrom(graph, start) {
  const paths = new Map([[start, [start]]]);
  // A Map's loop also visits what is added on the way, which makes this a search by breadth.
  for (const [last, path] of paths) {
    for (const next of graph.get(last)?.keys() ?? []) {
      if (next === start) return [...path, start];
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

/**
 * Any circle of files is also one of siblings, in the folder that holds them all.
 * @param {Import[]} imports
 * @returns {{ siblings: string[], steps: Import[][] }[]} Each circle, with the imports that make each of its steps.
 */
export function circlesIn(imports) {
  /** @type {Map<string, Map<string, Import[]>>} */
  const graph = new Map();
  for (const link of imports.filter(({ from, to }) => from !== to)) {
    const { from, to } = betweenSiblings(link);
    const targets = graph.get(from) ?? new Map();
    graph.set(from, targets.set(to, [...(targets.get(to) ?? []), link]));
  }
  const reported = new Set();
  return [...graph.keys()].sort().flatMap((start) => {
    const siblings = reported.has(start) ? undefined : shortestCircleFrom(graph, start);
    if (!siblings) return [];
    for (const sibling of siblings) reported.add(sibling);
    return { siblings, steps: siblings.slice(1).map((to, index) => graph.get(siblings[index])?.get(to) ?? []) };
  });
}
