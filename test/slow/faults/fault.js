/** A fault to plant in a test build. It replaces one piece of source text, which must occur exactly once. */
export const fault = (part, name, file, from, to) => ({ part, name, file, from, to });
