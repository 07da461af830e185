import { resolve } from 'node:path';
import { checkSourceMessage } from '@lexipo/core/internal';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Project } from '../project.js';
import type { DomainScan } from '../sources/scan.js';

/** The faults of a domain's messages, each at the place where the code has it. */
export function checkSourceMessages(
  project: Project,
  { name, settings }: ProjectDomain,
  { sources, referenceRoot }: DomainScan,
): Diagnostic[] {
  return (sources.messagesOf(name) ?? []).flatMap((message) => {
    if (message.marker === undefined) return [];
    return checkSourceMessage(message, message.marker, settings).map(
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
