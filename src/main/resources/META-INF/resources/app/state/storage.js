// The browser's storage may be full or switched off. The page then works on without memory.

/**
 * @param {string} key
 * @returns {unknown}
 */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`elute.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value null forgets it
 * @returns {boolean} whether it is kept
 */
export function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(`elute.${key}`);
    else localStorage.setItem(`elute.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
