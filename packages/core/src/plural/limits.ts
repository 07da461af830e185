/** The most plural forms that a rule or an entry may have. No language needs more than six. */
export const MAX_NPLURALS = 100;
