// What scripts/plain-loops.mjs puts for `items.flatMap(each)`.
export function $flatMap(items, each) {
  const results = [];
  for (let index = 0; index < items.length; index++) {
    const result = each(items[index], index, items);
    if (!Array.isArray(result)) results.push(result);
    else for (let at = 0; at < result.length; at++) results.push(result[at]);
  }
  return results;
}
