export const CONVERT = 'Modes that convert';
export const EDIT = 'Modes that create or edit';
export const INSPECT = 'Modes that inspect';
export const COMBINE = 'Modes that combine or compare';
export const MODE_GROUPS = [CONVERT, EDIT, INSPECT, COMBINE];

export const FILES = 'Files';
export const MESSAGE = 'What to add';
export const HEADER = 'Header (for --init, or to change an existing file)';
export const LAYOUT = 'Layout and content';
export const INCLUDES = 'Includes and references';
export const GENERAL = 'General';
