import { LexipoError, type Location } from './diagnostic.js';
import { quoted } from './render-diagnostic.js';

/** Remembers the one text domain that each package belongs to. */
export class PackageDomains {
  readonly #registered = new Map<string, { domain: string; location: Location }>();

  /**
   * Puts a package in a domain. Registering the same domain again is harmless.
   *
   * @throws A `LexipoError`: `package-domain-conflict` if the package is in another domain.
   */
  register(packageName: string, domain: string, location: Location = {}): void {
    const first = this.#registered.get(packageName);
    if (!first) this.#registered.set(packageName, { domain, location });
    if (!first || first.domain === domain) return;
    throw new LexipoError([
      {
        code: 'package-domain-conflict',
        severity: 'error',
        message: `package ${quoted(packageName)} cannot also be in domain ${quoted(domain)}`,
        ...location,
        notes: [{ message: `it is in domain ${quoted(first.domain)}`, ...first.location }],
      },
    ]);
  }

  /** The domain that a package was registered in, if any. */
  domainOf(packageName: string): string | undefined {
    return this.#registered.get(packageName)?.domain;
  }
}
