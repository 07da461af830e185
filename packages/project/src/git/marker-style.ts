import { LexipoError } from '@lexipo/utils';
import { GitRepository } from './repository.js';

/** Whether `merge.conflictStyle` asks for the base between the markers. */
export function showsBase(repository: GitRepository): boolean {
  return /^z?diff3$/.test(repository.line('config', 'merge.conflictStyle') ?? '');
}

/** The length of a file's markers, if its `conflict-marker-size` attribute sets one. */
export function markerSizeOf(repository: GitRepository, path: string): number | undefined {
  const size = Number(repository.attribute('conflict-marker-size', path));
  return Number.isInteger(size) && size > 0 ? size : undefined;
}

/**
 * Whether git's `merge.conflictStyle` asks for the base between conflict markers, in the repository
 * of a folder. False outside a repository.
 */
export function gitShowsBase(directory = '.'): boolean {
  try {
    return showsBase(GitRepository.at(directory));
  } catch (error) {
    if (error instanceof LexipoError) return false;
    throw error;
  }
}
