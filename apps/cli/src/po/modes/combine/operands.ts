import { usageError } from '@lexipo/command-kit';
import type { Catalog } from '@lexipo/core';
import { parseInput, readInput, reportOrThrow } from '../../input.js';
import { type Session, STANDARD_STREAM } from '../../session.js';

/** The files of a mode in which each has a role of its own. */
export function fixedOperands<const Roles extends readonly string[]>(
  { operands }: Session,
  mode: string,
  roles: Roles,
): { [Index in keyof Roles]: string } {
  if (operands.length !== roles.length) {
    usageError(`--${mode} takes ${roles.length} files: po --${mode} ${roles.join(' ')}`);
  }
  if (operands.filter((path) => path === STANDARD_STREAM).length > 1) {
    usageError('only one file can be standard input');
  }
  return operands as { [Index in keyof Roles]: string };
}

/** A catalog as its file has it, with its directives unresolved. */
export function loadCatalog(session: Session, path: string): Catalog {
  const catalog = parseInput(session, readInput(session, path));
  reportOrThrow(session, catalog.diagnostics);
  return catalog;
}
