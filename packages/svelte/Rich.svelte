<!--
@component
Shows the result of `__r` or a related function. Each tag's snippet gets what stands inside the tag.

```svelte
{#snippet link(children)}<a href="/terms">{@render children()}</a>{/snippet}
<Rich text={__r('Read the <link>terms</link>', { link })} />
```
-->
<script>
/** @type {{ text: readonly any[] }} */
const { text } = $props();
</script>

{#snippet show(parts)}
  {#each parts as part}
    {#if part.snippet}
      {#snippet children()}{@render show(part.children)}{/snippet}
      {@render part.snippet(children)}
    {:else}
      {part}
    {/if}
  {/each}
{/snippet}

{@render show(text)}
