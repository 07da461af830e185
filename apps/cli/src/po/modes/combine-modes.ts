export const COMBINE_MODES = {};
