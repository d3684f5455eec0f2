// The app's side of an embed: takes the host's settings, and passes messages between the host and the app.

import { lists } from "./lists.js";

const LEAST_CONTRAST = 4.5;
/** The luminance of the darkest ground on which the accent stands as text. */
const GROUND = 0.82;

/**
 * WCAG's relative luminance.
 * @param {number[]} channels Red, green and blue, 0 to 255.
 * @returns {number}
 */
function luminance(channels) {
  const [red, green, blue] = channels
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * Uses any CSS colour as the accent, darkened until text in it can be read.
 * @param {string} colour
 */
function useAccent(colour) {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas || !CSS.supports("color", colour)) return;
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  let channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  while ((GROUND + 0.05) / (luminance(channels) + 0.05) < LEAST_CONTRAST) {
    channels = channels.map((channel) => Math.floor(channel * 0.95));
  }
  const { style } = document.documentElement;
  style.setProperty("--accent", `rgb(${channels})`);
  style.setProperty("--accent-wash", `rgb(${channels.map((channel) => 235 + channel * 0.08)})`);
}

/**
 * The host's settings, if the app is embedded.
 * @returns {URLSearchParams | undefined}
 */
export function embedSettings() {
  const settings = new URLSearchParams(location.search);
  return parent !== window && settings.has("embed") ? settings : undefined;
}

/** @param {URLSearchParams} settings */
export function connectToHost(settings) {
  const root = document.documentElement;
  const host = settings.get("embed") ?? "";
  // A page opened from a file has no origin to name. Its messages are still held to their source.
  const isOpaque = host === "null" || host === "file://";
  /**
   * @param {string} kind
   * @param {unknown} [detail]
   */
  const send = (kind, detail) => parent.postMessage({ raceway: kind, detail }, isOpaque ? "*" : host);

  root.classList.add("embedded");
  for (const name of ["tools", "units", "quote"]) root.setAttribute(`data-embed-${name}`, settings.get(name) ?? "");
  useAccent(settings.get("accent") ?? "");

  new ResizeObserver(() => send("height", Math.ceil(root.getBoundingClientRect().height))).observe(root);
  // The frame may be far taller than the screen, so a dialog opens where the user is.
  addEventListener("click", ({ target }) => {
    if (target instanceof Element) root.style.setProperty("--tapped-at", `${target.getBoundingClientRect().bottom}px`);
  });
  addEventListener("raceway-to-host", (event) => {
    const [kind, detail] = /** @type {CustomEvent<[string, unknown]>} */ (event).detail;
    send(kind, detail);
  });
  addEventListener("message", ({ origin, source, data }) => {
    if (source !== parent || origin !== (isOpaque ? "null" : host) || typeof data?.raceway !== "string") return;
    if (data.raceway === "open") dispatchEvent(new CustomEvent("raceway-from-host", { detail: data }));
    if (data.raceway === "catalog" && data.error) send("catalog", { problems: [], error: data.error });
    else if (data.raceway === "catalog")
      lists.load(String(data.name), data.bytes).then((result) => send("catalog", result));
  });
}
