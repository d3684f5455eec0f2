// Whether what the release gave is still given. More may be given beside it.

/** These lists may gain items. Any other keeps its length. */
const GROWING_LISTS = /\.(steps|findings)$/;
/** A formula may be rearranged, which changes a number's last digits. */
const TOLERANCE = 1e-9;

/** Each way in which `now` lacks something of `then`, as a sentence. */
export function losses(then, now, at = "") {
  const changed = () => [`${at} was ${JSON.stringify(then)}, is ${JSON.stringify(now)}`];
  if (typeof now !== typeof then || Array.isArray(now) !== Array.isArray(then)) return changed();
  if (typeof then === "number") return Math.abs(now - then) <= TOLERANCE * Math.abs(then) ? [] : changed();
  if (typeof then !== "object" || then === null || now === null) return now === then ? [] : changed();
  if (Array.isArray(then) && GROWING_LISTS.test(at)) return then.flatMap((item) => lossesAmong(item, now, at));
  if (Array.isArray(then) && then.length !== now.length) return [`${at} had ${then.length} items, has ${now.length}`];
  return Object.entries(then).flatMap(([key, value]) => losses(value, now[key], `${at}.${key}`));
}

function lossesAmong(item, list, at) {
  const tries = list.filter(({ code }) => code === item.code).map((now) => losses(item, now, `${at}[${item.code}]`));
  return tries.find((found) => found.length === 0) ?? tries[0] ?? [`${at} lacks ${item.code}`];
}
