import type { LineIndex } from '@lexipo/utils';
import { scriptHasMarkers } from '../../../scanners/javascript/markers.js';
import type { ScanOptions, ScanResult } from '../../../scanners/scanner.js';
import { type Framework, loadCompiler } from '../compiler.js';
import {
  type Code,
  type ComponentParts,
  markupComments,
  refuseLanguage,
  scanComponent,
} from '../component.js';
import { offsetsOf } from '../excerpt.js';
import { addVueMarkup } from './markup.js';
import { isTranslated, messageOf } from './translate.js';
import { isHtml, type VueAttribute, type VueComponent, type VueNode } from './tree.js';
import { parseVue2, type Vue2Compiler } from './vue2.js';
import { parseVue3, type Vue3Compiler } from './vue3.js';

const VUE: Framework = {
  title: 'Vue',
  packages: 'vue 3 or 2.7',
  modules: ['vue/compiler-sfc', '@vue/compiler-sfc'],
  package: { name: 'vue', tooOld: /^(?:[01]|2\.[0-5])\./ },
};

const MARKUP_MARKER = /<translate\b|v-translate\b|^\s{0,200}translate\b|<template\s[^<>]*src=/m;

/** Whether a component seems to call a marker, or to have one in its markup. */
export function vueHasMarkers(source: string, options: ScanOptions): boolean {
  return scriptHasMarkers(source, options) || MARKUP_MARKER.test(source);
}

function parseVue(lines: LineIndex): VueComponent {
  const compiler = loadCompiler<Vue2Compiler | Vue3Compiler>(VUE, lines.file);
  return 'parseComponent' in compiler ? parseVue2(compiler, lines) : parseVue3(compiler, lines);
}

/** The expression between the brackets of `:[name]="value"`. */
function argumentOf({ name, start, isDirective }: VueAttribute): Code[] {
  const [from, to] = [name.indexOf('[') + 1, name.lastIndexOf(']')];
  if (!isDirective || from === 0 || to <= from) return [];
  return [{ kind: 'expression', text: name.slice(from, to), start: start + from, end: start + to }];
}

function codeOf({ name, value, isDirective }: VueAttribute, source: string): Code[] {
  if (!isDirective || !value?.text.trim()) return [];
  if (/^(?:@|v-on:)/.test(name)) return [{ ...value, kind: 'handler' }];
  if (/^(?:#|v-slot\b|slot-scope$)/.test(name)) return [{ ...value, kind: 'parameters' }];
  const loop = name === 'v-for' && /\s(?:in|of)\s/.exec(value.text);
  if (!loop) return [{ ...value, kind: 'expression' }];

  // `(item, index) in list`, where the item may be a pattern with default values.
  const inFile = offsetsOf(value, source);
  const listAt = loop.index + loop[0].length;
  const variables = value.text.slice(0, loop.index).replace(/^(\s*)\((.*)\)(\s*)$/s, '$1 $2 $3');
  return [
    { kind: 'parameters', text: variables, start: value.start, end: inFile(loop.index) },
    { kind: 'expression', text: value.text.slice(listAt), start: inFile(listAt), end: value.end },
  ];
}

function readVue(lines: LineIndex, mayHoldMessages: (text: string) => boolean): ComponentParts {
  const { version, scripts, template, nodes } = parseVue(lines);
  const code = scripts.map(
    (script): Code => ({ ...script, kind: 'script', lang: script.lang || undefined }),
  );
  const parts: ComponentParts = { code, comments: [], messages: [], warnings: [] };
  const skip = (message: string, offset: number): void => {
    const place = lines.locate(offset);
    parts.warnings.push({ code: 'vue-skipped', severity: 'warning', message, ...place });
  };

  const read = (siblings: VueNode[]): void => {
    const outline = siblings.map((node) => {
      const comment = node.kind === 'comment' ? node.text : undefined;
      return { start: node.start, end: node.end, comment, isText: node.kind === 'text' };
    });
    for (const comment of markupComments(outline)) parts.comments.push(comment);
    for (const node of siblings) {
      if (node.kind === 'interpolation' && node.text.trim())
        code.push({ ...node, kind: 'expression' });
      if (node.kind !== 'element') continue;
      for (const attribute of node.attributes) {
        code.push(...argumentOf(attribute), ...codeOf(attribute, lines.text));
      }
      if (isTranslated(node)) {
        const found = messageOf(node, version);
        if (typeof found !== 'string') parts.messages.push(found);
        else skip(`the message of this <${node.tag}> is skipped: ${found}`, node.start);
      }
      read(node.children);
    }
  };

  if (template?.src) skip(`the template in ${template.src} is not scanned`, template.start);
  else if (template && !isHtml(template) && mayHoldMessages(template.text)) {
    refuseLanguage(lines, template.lang ?? '', template.start);
  }
  read(nodes);
  parts.addMarkup = (markup) => {
    if (template && !isHtml(template)) refuseLanguage(lines, template.lang ?? '', template.start);
    addVueMarkup(nodes, markup);
  };
  return parts;
}

/**
 * Finds the messages in the scripts and the template of a Vue component, including those of
 * vue-gettext's `<translate>` and `v-translate`. The compiler is that of the project around
 * `filename`. Its absence, like a fault in the source, is a diagnostic in the result, and is not
 * thrown.
 *
 * @example
 * const source = "<template><h1>{{ __('Welcome') }}</h1></template>";
 * scanVue(source, { filename: 'src/App.vue', domain: 'shop' }).messages;
 * // [{ msgid: 'Welcome', line: 1, domain: 'shop' }]
 */
export function scanVue(source: string, options: ScanOptions = {}): ScanResult {
  return scanComponent({ markupMarker: MARKUP_MARKER, read: readVue }, source, options);
}
