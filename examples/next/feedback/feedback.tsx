'use client';
import { useTranslations } from 'lexipo/react';
import { createDomain } from 'lexipo/translator/mini';
import { useState } from 'react';

const feedback = createDomain('feedback', {
  catalogs: { ar: () => import('./po/ar.po'), nl: () => import('./po/nl.po') },
});

/** A component for any application. It has its own catalogs, and takes only the locale. */
export function Feedback() {
  const { __ } = useTranslations(feedback);
  const [isSent, setSent] = useState(false);
  return (
    <button type="button" id="feedback" onClick={() => setSent(true)}>
      {isSent ? __('Thank you') : __('This page was helpful')}
    </button>
  );
}
