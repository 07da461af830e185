// Loaded into Next, whose development server asks npm for newer versions and has no switch for it.
const { fetch } = globalThis;

/** @type {typeof fetch} */
const localFetch = async (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (['127.0.0.1', 'localhost', ''].includes(hostname)) return fetch(input, init);
  throw new TypeError(`the conformance run does not reach ${hostname}`);
};
globalThis.fetch = localFetch;
