const LINE = /(?::\d{1,15}){1,2}$/;

/** The file in a reference such as `src/cart.ts:8`. */
export const fileOf = (reference: string): string => reference.replace(LINE, '');

export const hasLine = (reference: string): boolean => LINE.test(reference);
