import type { Project } from '../project.js';
import type { OutputLayout } from './output-layout.js';
import { scriptHash } from './scripts.js';

/** One file that an item of `output` stands for. */
export interface OutputFile {
  layout: OutputLayout;
  /** From the working directory. */
  path: string;
  /** The built scripts whose messages it holds; none if it is for all. */
  scripts: string[];
}

/** The files of one item of `output` for one language: one for each script, or else just one. */
export function filesOf(project: Project, layout: OutputLayout, locale: string): OutputFile[] {
  const path = layout.pathFor(locale);
  const scripts = [...layout.scripts.keys()];
  if (!path.includes('{script}')) return [{ layout, path: project.path(path), scripts }];
  // `index.js` and `index.min.js` share a file.
  return [...new Set(scripts.map(scriptHash))].map((hash) => ({
    layout,
    path: project.path(path.replaceAll('{script}', hash)),
    scripts: scripts.filter((script) => scriptHash(script) === hash),
  }));
}
