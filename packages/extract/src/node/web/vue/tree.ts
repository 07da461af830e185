// The compilers of Vue 2 and Vue 3 give very different trees. Both are turned into this one.
import type { Excerpt } from '../excerpt.js';

/** Offsets in a file. */
export interface Span {
  start: number;
  end: number;
}

/** An attribute or a directive, with its name as it is written. */
export interface VueAttribute {
  name: string;
  /** The offset of its name. */
  start: number;
  /** Without its quotes, and with entities decoded. */
  value?: Excerpt;
  /** False under `v-pre`, whatever the name. */
  isDirective: boolean;
}

/** An element or a component. */
export interface VueElement extends Span {
  kind: 'element';
  tag: string;
  attributes: VueAttribute[];
  children: VueNode[];
}

/** A node of a template. Text has its whitespace condensed, as it is at run time. */
export type VueNode = VueElement | ({ kind: 'text' | 'comment' | 'interpolation' } & Excerpt);

/** A `<script>` or the `<template>` of a component. */
export interface VueBlock extends Excerpt {
  lang?: string;
  src?: string;
}

/** A parsed single-file component. */
export interface VueComponent {
  version: 2 | 3;
  scripts: VueBlock[];
  template?: VueBlock;
  /** Empty for a template that is not HTML. */
  nodes: VueNode[];
}

/** Whether a template is written in Vue's own language. */
export const isHtml = ({ lang }: { lang?: string }): boolean => !lang || lang === 'html';
