<script setup>
import { debounce } from 'preactor/mini';
import { useHandler, useSource, useStore } from 'preactor/vue';
import { count, counted, lazy } from './state.js';

const a = useStore(count, { ssr: true });
const b = useStore(lazy, { ssr: true });
const c = useSource(() => counted, 'none');
const add = useHandler(debounce(1), () => count.update((n) => n + 1));
const label = 'first: ';
</script>

<template>
  <button :title="a" @click="add">{{ label + [a, b, c] }}</button>
</template>
