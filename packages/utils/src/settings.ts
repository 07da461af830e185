import { type Diagnostic, type DiagnosticHandler, formatLocation } from './diagnostic.js';

/**
 * Where a library's diagnostics go when the program has given no handler.
 * @hidden
 */
export function warnOnConsole(diagnostic: Diagnostic): void {
  const where = formatLocation(diagnostic);
  console.warn(`lexipo: ${where && `${where}: `}${diagnostic.message}`);
}

/**
 * A copy of a program's options in which Perl's spelling, `use_fuzzy`, also stands as `useFuzzy`.
 * `aliases` has Perl's other names, in camel case. Each name that is not known is reported as
 * `config-unknown-key`.
 * @hidden
 */
export function readSettings<Settings extends object>(
  given: Settings,
  known: readonly (keyof Settings)[],
  onDiagnostic: DiagnosticHandler = warnOnConsole,
  aliases?: ReadonlyMap<string, keyof Settings>,
): Settings {
  const settings = { ...given };
  for (const [key, value] of Object.entries(settings)) {
    const camelCase = key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const name = aliases?.get(camelCase) ?? (camelCase as keyof Settings);
    if (known.includes(name)) {
      settings[name] ??= value;
    } else if (value !== undefined) {
      const message = `unknown setting "${key}"; the settings are ${known.join(', ')}`;
      onDiagnostic({ code: 'config-unknown-key', severity: 'warning', message });
    }
  }
  return settings;
}
