import { parseReference } from '@lexipo/core/internal';

/** The file in a reference such as `src/cart.ts:8`. */
export const fileOf = (reference: string): string => parseReference(reference).file;

export const hasLine = (reference: string): boolean => parseReference(reference).line !== undefined;
