import { expect, it } from 'vitest';
import { PackageDomains } from '../src/index.js';

it('remembers the domain of a package', () => {
  const domains = new PackageDomains();
  domains.register('__proto__', 'shop');
  domains.register('__proto__', 'shop');
  expect(domains.domainOf('__proto__')).toBe('shop');
  expect(domains.domainOf('constructor')).toBeUndefined();
});

it('refuses a second domain, names both places and keeps the first', () => {
  const domains = new PackageDomains();
  domains.register('Shop', 'shop', { file: 'a.pm', line: 1 });
  const conflict = {
    code: 'package-domain-conflict',
    file: 'b.pm',
    notes: [expect.objectContaining({ file: 'a.pm' })],
  };
  expect(() => domains.register('Shop', 'blog', { file: 'b.pm', line: 2 })).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining(conflict)] }),
  );
  expect(domains.domainOf('Shop')).toBe('shop');
});
