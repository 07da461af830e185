/** Flags, width, precision and conversion. Three digits limit what a translation can allocate. */
const PRINTF = /^%([-+ #0]*)(\d{0,3})(?:\.(\d{0,3}))?[hl]*([sdiuxobcefg])$/i;
const WIDE = /[\p{Ideo}\p{EPres}\u3000-\u33ff\uac00-\ud7ff\uff00-\uff60]/u;
/** Segmenting is slow, and this much text fills any width. */
const MAX_MEASURED = 5000;

/** JavaScript rounds an exact half up, C to the even digit. */
function round(value: number, method: 'toFixed' | 'toExponential', places: number): string {
  const digits = value[method](places);
  const isHalf = /50{19}(e|$)/.test(value[method](places + 20));
  return isHalf ? digits.replace(/(?<!e.*)[13579](?=e|$)/, (odd) => `${+odd - 1}`) : digits;
}

function floatDigits(value: number, type: string, precision = 6): string {
  if (type === 'f') return round(value, 'toFixed', precision);
  const places = type === 'g' && precision ? precision - 1 : precision;
  const digits = round(value, 'toExponential', places).replace(/(e.)(\d)$/, '$10$2');
  if (type === 'e') return digits;
  const exponent = +digits.split('e')[1]!;
  const isPlain = exponent > -5 && exponent <= places;
  const shortest = isPlain ? round(value, 'toFixed', places - exponent) : digits;
  return shortest.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1');
}

/**
 * Applies a directive such as `%-8.2f`. Undefined if that is none, or it cannot take the value.
 * Throws a `RangeError` for over 80 decimals, and for a `%c` that is no character.
 */
export function printf(
  directive: string,
  value: unknown,
  serialize: (value: unknown) => string,
): string | undefined {
  const [, flags = '', width = '', precisionText, conversion] = PRINTF.exec(directive) ?? [];
  const type = conversion?.toLowerCase();
  const precision = precisionText == null ? undefined : +precisionText;
  const number = type === 's' ? 0 : Number(value);
  const flag = (char: string): string => (flags.includes(char) ? char : '');
  if (!type || !Number.isFinite(number)) return undefined;
  let text = type === 'c' ? String.fromCodePoint(number) : serialize(value);
  let size = 0;
  if ('sc'.includes(type)) {
    // `%s` counts graphemes, and `%S` a terminal's columns.
    const graphemes =
      width || precision! >= 0 ? new Intl.Segmenter().segment(text.slice(0, MAX_MEASURED)) : [];
    for (const { segment, index } of graphemes) {
      const next = size + (conversion === 'S' && WIDE.test(segment) ? 2 : 1);
      if (next > precision!) text = text.slice(0, index);
      else size = next;
    }
  } else {
    const radix = { x: 16, o: 8, b: 2 }[type];
    const isFloat = 'efg'.includes(type);
    const shown = isFloat ? number : Math.trunc(number);
    const base = flag('#') && radix && shown ? `0${radix === 8 ? '' : type}` : '';
    const prefix = (shown < 0 ? '-' : flag('+') || flag(' ')) + base;
    const digits = isFloat
      ? floatDigits(Math.abs(shown), type, precision)
      : BigInt(typeof value === 'bigint' ? value : shown)
          .toString(radix)
          .replace('-', '')
          .padStart(precision!, '0');
    const padsWithZeros = flag('0') && !flag('-') && (isFloat || !precisionText);
    text = prefix + digits.padStart(padsWithZeros ? +width - prefix.length : 0, '0');
    if (conversion !== type) text = text.toUpperCase();
    size = text.length;
  }
  const padding = ''.padStart(+width - size);
  return flag('-') ? text + padding : padding + text;
}
