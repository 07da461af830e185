import { AsyncLocalStorage } from 'node:async_hooks';
import { type ContextInit, parseContext } from '../context/settings.js';
import { host, type Scope } from '../host.js';
import type { LocaleRequest } from '../locales/request.js';

const storage = /* @__PURE__ */ new AsyncLocalStorage<Scope>();

const currentScope = (): Scope | undefined => storage.getStore();

/**
 * Runs an action, and all that it awaits, in a locale and with a context of its own. It starts
 * from its caller's context, and no change that it makes is seen outside.
 * @example
 * app.use((request, response, next) => withLocale(request.headers['accept-language'], next));
 */
export function withLocale<Result>(
  locale: LocaleRequest,
  action: () => Result,
  context?: ContextInit,
): Result {
  host.scope = currentScope;
  const outer = currentScope();
  const added = parseContext(context);
  const inherited = [...(outer?.contexts ?? [])];
  return storage.run(
    {
      locale: locale || outer?.locale,
      context: { ...outer?.context, ...added },
      contexts: new Map(inherited.map(([domain, set]) => [domain, { ...set, ...added }])),
    },
    action,
  );
}
