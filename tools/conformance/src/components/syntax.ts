// Components in which each msgid ends in the number of its line, and each comment for translators
// names its msgid. A text that starts with "no" is not a message.

export const VUE = `<!-- Nothing: __('no') -->
<template lang="">
  <!-- TRANSLATORS: root 4 -->
  <main :title="__('root 4')">
    {{ __('text 5') }} __('no') {{ 1 &lt; 2 ? __('less 5') : '' }}
    <!-- TRANSLATORS: attribute 9 -->
    <a
      title="__('no')"
      :href="__('attribute 9')"
      v-bind:alt='__("single 10")'
      :id="a &amp;&amp; b &amp;&amp; c &amp;&amp; d &amp;&amp;
__(&quot;entity &amp; 12&quot;)"
      @click="open = true; say(__('statements 13'))"
      @focus="function () { say(__('function 14')) }"
      v-tooltip.top="{ text: __('object 15') }"
    >{{ __('second 16') }}</a>
    <p v-if="kind === __('if 17')">{{
      /* TRANSLATORS: inner 19 */
      __('inner 19') }}</p>
    <!-- TRANSLATORS: else 21 -->
    <p v-else>Price: {{ __('else 21') }}</p>
    <i v-for="({ name = __('default 22') }, index) in [
      __('list 23')]" :key="index" />
    <List><template #row="{ label = __('slot 24') }">{{ __('row 24') }}</template></List>
    <code v-pre :title="__('no')">{{ __('no') }}<b :id="__('no')" /></code>
    <textarea :[names[0]]="__('named 26')">{{ __('area 26') }}</textarea>
    <input v-model="secret" :type="kind" :placeholder="__('input 27')">
    <b :title="(name as string) + tr('alias 28')">日本語😀 {{ __('wide 28') }}</b>
  </main>
</template>
<script lang="ts">
export const title: string = __('script 32');
</script>
<script setup lang="ts">
import { __ as tr } from './i18n';
// TRANSLATORS: setup 37
const label = <string>tr('setup 37');
</script>
<style lang="scss">$a: "__('no')"; a { b { color: $a } }</style>
<docs>__('no')</docs>
`;

export const VUE_WITH_SRC = `<script src="./code.js" />
<template>
  <textarea :rows="a > b ? 1 : 2">
    {{ __('first 4') }}

    {{ __('last 6') }}</textarea>
</template>
`;

export const SVELTE_4 = `<script context="module" lang="ts">
  export const title: string = __('module 2');
</script>
<!-- <script>__('no')</script> -->
<script lang="ts">
  import { __ as tr } from './i18n';
  // TRANSLATORS: script 8
  $: label = tr('script 8') as string;
</script>
<svelte:head><title>{__('title 10')}</title><script>say(__('inline 10'))</script><script type="application/json">{"a": "__('no')", "b": 1}</script></svelte:head>
<!-- TRANSLATORS: attribute 14 -->
<a
  id="__('no')"
  title={__('attribute 14')}
  alt="a {__('quoted 15')} b"
  on:click={() => say(__('event 16'))}
  use:tip={{ text: __('action 17') }}
  class:wide={kind === __('class 18')}
  style:content={__('style 19')}
  {...{ rel: __('spread 20') }}
>__('no') 日本語😀 {tr('text 21')}</a>
{#if kind === __('if 22')}{:else if kind === __('else 22')}{:else}{__('otherwise 22')}{/if}
{#each [__('list 23')] as { name = __('default 23') }, index (__('key 23'))}
  {@const text = __('const 24')}
{:else}{@html __('html 25')}{/each}
{#await load(__('await 26'))}{__('wait 26')}{:then}{__('then 26')}{:catch}{__('catch 26')}{/await}
{#key __('block 27')}<Card let:item><b slot="a">{__('slot 27')}</b></Card>{/key}
{say(/* TRANSLATORS: inner 28 */ __('inner 28'))} {"a <style> b"} <i title="a <script> b">{__('behind 28')}</i>
{@html \`<script type="application/ld+json">\${__('data 29')}</script>\`}
<svelte:element this={__('tag 30')} />
<style lang="sass">
$a: "__('no')"
a
  color: $a
</style>
`;

export const SVELTE_5 = `${SVELTE_4}{#snippet row(label: string = __('parameter 36'))}
  <!-- TRANSLATORS: snippet 38 -->
  <b onclick={() => say(__('snippet 38') as string)} {@attach tip(__('attach 38'))}></b>
{/snippet}
{@render row(__('render 40'))}
{/* TRANSLATORS: leading 41 */ __('leading 41')}
`;

/** What the framework's own extractors read too. */
export const GETTEXT_CALLS = `<template>
  <h1 :title="$gettext('Your garden')">{{ $gettext("It's spring") }}</h1>
  <p>{{ $ngettext('%{ n } seed', '%{ n } seeds', n) }}</p>
  <button v-if="n > 0" @click="say($pgettext('verb', 'Water'))">
    {{ $npgettext('tool', 'One fork', 'Some forks', n) }}
  </button>
</template>
<script>
export default {
  computed: {
    plot() { return this.$gettext('Plot'); },
    water() { return this.$pgettext('noun', 'Water'); },
    note() { return this.$gettext(\`Two
lines\`); },
    quote() { return this.$gettext('Say "when"'); },
  },
};
</script>
`;

export const GETTEXT_MARKUP = `<template>
  <main>
    <translate>Welcome</translate>
    <translate tag="p" translate-context="door" translate-comment="A verb">Open</translate>
    <translate :translate-n="2" translate-plural="Some beds">One bed</translate>
    <p v-translate>Dig <strong class="deep">here</strong></p>
    <p v-translate translate-context="tool" :translate-n="2" translate-plural="Rakes">Rake</p>
  </main>
</template>
`;

/** Markup whose msgid is not what was typed. Only a browser can judge it. */
export const RESPELT_MARKUP = `<template>
  <main>
    <translate>
      A sentence
      on two   lines
    </translate>
    <translate>Salt &amp; pepper &copy; "fresh"</translate>
    <p v-translate>1 &lt; 2 & 3 > 2&nbsp;!<br/>Next <a href='?a=1&amp;b="2"' download>line</a></p>
    <p v-translate>
      <b>Bold</b>
      <i>and slanted</i> <u>text</u>
    </p>
    <translate :translate-context="'bound'">Gate</translate>
  </main>
</template>
`;
