import type {
  MessageParts,
  RichFunctions,
  RichParts,
  Translations,
  Values,
} from '@lexipo/translator';
import { createElement, Fragment, type ReactNode } from 'react';

/** A domain's functions for one reader, whose rich text is a `ReactNode`. */
export interface ReactTranslations
  extends Omit<Translations, keyof RichFunctions | 'translateRich'>,
    RichFunctions<ReactNode> {
  /** Shows a message of this domain as rich text. */
  translateRich: (message: MessageParts) => ReactNode;
}

/** Children that are passed one by one need no keys, as those in an array would. */
function toNode(parts: RichParts): ReactNode {
  return parts.length > 1 ? createElement(Fragment, null, ...parts) : parts[0];
}

/** The same values, whose functions get what stands inside their tag as one node. */
function withNodeChildren(values: Values | undefined): Values {
  const adapted: Record<string, unknown> = { ...values };
  for (const [name, value] of Object.entries(adapted)) {
    if (typeof value !== 'function') continue;
    adapted[name] = (parts: RichParts = []) => value(toNode(parts));
  }
  return adapted;
}

/** Always a new object with new functions, so that React sees a change in whatever depends on them. */
export function forReact(t: Translations): ReactTranslations {
  const renewed = Object.entries(t).map(([name, member]) => [
    name,
    typeof member === 'function' ? member.bind(undefined) : member,
  ]);
  const rich = (message: MessageParts): ReactNode =>
    toNode(t.translateRich({ ...message, values: withNodeChildren(message.values) }));
  return {
    ...(Object.fromEntries(renewed) as Translations),
    translateRich: rich,
    __r: (msgid, values?: Values) => rich({ msgid, values, interpolate: true }),
    __nr: (msgid, plural, count, values?: Values) =>
      rich({ msgid, plural, count, values, interpolate: true }),
    __pr: (msgctxt, msgid, values?: Values) => rich({ msgctxt, msgid, values, interpolate: true }),
    __npr: (msgctxt, msgid, plural, count, values?: Values) =>
      rich({ msgctxt, msgid, plural, count, values, interpolate: true }),
  };
}
