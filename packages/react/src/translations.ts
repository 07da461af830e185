import type {
  MessageParts,
  RichFunctions,
  RichParts,
  TranslationFunctions,
} from '@lexipo/translator';
import {
  type AnyDomain,
  addMainFunctions,
  type BaseTranslations,
  createRichFunctions,
} from '@lexipo/translator/internal';
import { createElement, Fragment, type ReactNode } from 'react';

/** A domain's functions for one reader, whose rich text is a `ReactNode`. */
export interface ReactTranslations<Value = unknown>
  extends TranslationFunctions<string, Value>,
    RichFunctions<ReactNode, Value>,
    Pick<BaseTranslations, 'locale' | 'direction' | 'translate'> {
  /** Shows a message of this domain as rich text. */
  translateRich: (message: MessageParts) => ReactNode;
}

/** Children that are passed one by one need no keys, as those in an array would. */
function toNode(parts: RichParts): ReactNode {
  return parts.length > 1 ? createElement(Fragment, null, ...parts) : parts[0];
}

/** A tag's function gets what stands inside the tag as one node. */
const renderTag: MessageParts['renderTag'] = (tag, children) => tag(toNode(children));

/** A new object with new functions, so that React sees a change in whatever depends on them. */
function forReact(t: BaseTranslations): ReactTranslations {
  const renewed = Object.entries(t).map(([name, member]) => [
    name,
    typeof member === 'function' ? member.bind(undefined) : member,
  ]);
  const translateRich = (message: MessageParts): ReactNode =>
    toNode(t.translateRich({ ...message, renderTag }));
  const functions = {
    ...Object.fromEntries(renewed),
    ...createRichFunctions(translateRich),
    translateRich,
  };
  addMainFunctions(functions);
  return functions;
}

const known = /* @__PURE__ */ new WeakMap<object, { revision: number; t: ReactTranslations }>();

/** The same object until the domain changes. */
export function translationsOf(domain: AnyDomain, request: string): ReactTranslations {
  const bound = domain.forLocale(request) as BaseTranslations;
  let entry = known.get(bound);
  if (entry?.revision !== domain.revision) {
    const t = forReact(bound);
    entry = { revision: domain.revision, t };
    known.set(bound, entry);
  }
  return entry.t;
}
