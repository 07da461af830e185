// A server that shows a domain's msgids leaves an empty <template> in the HTML to say so, because
// hydration must give the same text whatever the browser has loaded by then.
import { createElement, type ReactNode } from 'react';
import type { Page } from './page.js';

function marksInDocument(prefix: string): Element[] {
  const templates = [...document.querySelectorAll('template[id]')];
  return templates.filter(({ id }) => id.startsWith(prefix));
}

/**
 * The names of the domains that the server has marked. The marks of a provider around `<html>` end
 * up in the body, where React would not look for them. So those in the body go to the end of the
 * head, where it passes over what it has not rendered.
 */
export function readMarks(prefix: string): string[] {
  return marksInDocument(prefix).map((mark) => {
    if (mark.parentNode === document.body) document.head.append(mark);
    return mark.id.slice(prefix.length);
  });
}

/** Stands behind the provider's children, so that a server has seen which domains they use. */
export function Marks({ page, prefix }: { page: Page; prefix: string }): ReactNode {
  page.hasMarks = true;
  const ids = page.isOnServer
    ? [...page.untranslated].map((name) => prefix + name)
    : marksInDocument(prefix).flatMap((mark) => (mark.parentNode === document.head ? [] : mark.id));
  return ids.map((id) => createElement('template', { id, key: id }));
}
