import { intlFormats } from '../features/intl-formats.js';
import { isoDates } from '../features/iso-dates.js';
import { html } from '../features/main-settings.js';
import { fillText } from '../features/placeholders.js';
import { printf } from '../features/printf.js';
import type { Feature, Steps } from '../kernel/steps.js';
import { firstTagOf } from '../locales/identify.js';
import type { Values } from '../placeholders.js';
import type { FormatOptions } from './options.js';

/** The features that turn values into text. */
export const FORMAT_FEATURES: readonly Feature[] = [intlFormats, isoDates, printf];

/** Makes a function that fills in a template outside any domain. */
export function formatterWith(
  ...more: Feature[]
): (template: string, values: object, options: FormatOptions) => string {
  const added = [...FORMAT_FEATURES, ...more].map((feature) => feature.steps);
  const plain: Steps = Object.assign({}, ...added);
  const escaping = { ...plain, ...html.steps };
  return (template, values, given) => {
    const { locale, request = locale, onDiagnostic = () => {} } = given;
    const options =
      locale === undefined ? given : { ...given, locale: firstTagOf(String(locale)), request };
    return fillText(template, {
      reader: { steps: options.html ? escaping : plain, options },
      message: { msgid: template, values: values as Values },
      report: onDiagnostic,
    });
  };
}
