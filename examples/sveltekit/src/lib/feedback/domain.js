import { createDomain } from 'lexipo/translator/mini';

export const feedback = createDomain('feedback', { catalogs: import.meta.glob('./po/*.po') });
