// Starts the app. It chooses the language and fetches its texts beside the wasm, and meanwhile takes a search.

import loadWasm from "raceway:wasm";
import texts from "raceway:start-texts";
import { keepAwakeDuringGuides } from "./awake.js";
import { catalog, fetchLikelyShard } from "./catalog.js";
import { connectToHost, embedSettings } from "./frame.js";
import { lists } from "./lists.js";
import { prepareForOffline } from "./offline.js";

/** The service worker hides the placeholder, which must still tell of a slow or failed start. */
const LONGEST_BLANK_MS = 1000;
/** On a fast network the app is there by then. */
const REHEARSAL_AFTER_MS = 300;

const root = document.documentElement;
const embed = embedSettings();
const placeholder = /** @type {HTMLElement} */ (document.getElementById("start"));
const earlySearch = /** @type {HTMLInputElement} */ (placeholder.querySelector("input"));
const status = /** @type {HTMLElement} */ (placeholder.querySelector("[role=status]"));

/** @returns {string | null} */
function storedLanguage() {
  try {
    return localStorage.getItem("raceway.language");
  } catch {
    return null;
  }
}

/** @returns {string} */
function chooseLanguage() {
  const chosen = embed ? embed.get("lang") : storedLanguage();
  const wanted = [chosen ?? "", ...navigator.languages].map((tag) => tag.split("-")[0].toLowerCase());
  return wanted.find((code) => Object.keys(texts).includes(code)) ?? "en";
}

/** @param {string} key */
function say(key) {
  status.textContent = texts[root.lang][key];
}

/** @returns {Promise<string | null>} */
async function fetchFirstTexts() {
  try {
    const response = await fetch(root.getAttribute(`data-first-texts-${root.lang}`) ?? "");
    return response.ok ? await response.text() : null;
  } catch {
    return null;
  }
}

/** A browser is slow over its first field, fold, drawing and type. It can be, unseen, while the wasm is on its way. */
function rehearse() {
  placeholder.append(/** @type {HTMLTemplateElement} */ (document.getElementById("rehearsal")).content);
}

/** What was typed before the app arrived goes on in the app's own box. */
function handOver() {
  const [query, hadFocus] = [earlySearch.value, document.activeElement === earlySearch];
  placeholder.remove();
  const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
  if (query) {
    search.value = query;
    search.dispatchEvent(new Event("input", { bubbles: true }));
  }
  if (hadFocus) search.focus();
}

function start() {
  loadWasm({ module_or_path: root.dataset.wasm ?? "" }).catch((error) => {
    say(error instanceof WebAssembly.CompileError ? "start.too_old" : "start.failed");
  });
  root.lang = chooseLanguage();
  // The app takes them by these names.
  Object.assign(globalThis, { racewayCatalog: catalog, racewayLists: lists, racewayFirstTexts: fetchFirstTexts() });
  fetchLikelyShard();
  if (embed) connectToHost(embed);
  earlySearch.setAttribute("aria-label", texts[root.lang]["start.search"]);
  say("start.loading");
  setTimeout(() => (placeholder.hidden = false), LONGEST_BLANK_MS);
  if (!placeholder.hidden) setTimeout(rehearse, REHEARSAL_AFTER_MS);
  prepareForOffline();
  keepAwakeDuringGuides();
  addEventListener("raceway-ready", handOver);
  addEventListener("raceway-failed", () => say("start.failed"));
}

if (!root.hasAttribute("data-too-old")) start();
