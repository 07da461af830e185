import { resolve } from 'node:path';
import { checkSourceMessage } from '@lexipo/core/internal';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Project } from '../project.js';
import type { DomainScan } from '../sources/scan.js';

/** By source language, the modifiers that its run time has beyond ours: those of newer String::Print. */
const MORE_MODIFIERS: Readonly<Record<string, readonly string[]>> = {
  perl: ['=', 'CHOP', 'EL', 'HTML', 'UNKNOWN'],
};

/** The faults of a domain's messages, each at the place where the code has it. */
export function checkSourceMessages(
  project: Project,
  { name, settings }: ProjectDomain,
  { sources, referenceRoot }: DomainScan,
): Diagnostic[] {
  return (sources.messagesOf(name) ?? []).flatMap((message) => {
    if (message.marker === undefined) return [];
    const modifiers = [...(settings.modifiers ?? []), ...(MORE_MODIFIERS[message.kind] ?? [])];
    const options = { modifiers, placeholders: settings.placeholders };
    return checkSourceMessage(message, message.marker, options).map(
      ({ code, severity, message: text }): Diagnostic => ({
        code,
        severity,
        message: text,
        file: project.path(resolve(referenceRoot, message.file)),
        line: message.line,
      }),
    );
  });
}
