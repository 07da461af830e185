export const SUMMARIES = {
  init: 'write lexipo.config.json from what is here',
  extract: 'scan the sources, and update templates and catalogs',
  add: 'start languages, with their plural rules',
  status: 'show how far each language is',
  check: 'fail if a catalog is out of date, wrong or too empty',
  compile: 'write the MO, JSON or PO files that programs load',
  prune: 'remove obsolete entries',
};
