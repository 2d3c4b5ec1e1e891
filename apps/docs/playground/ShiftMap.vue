<script setup lang="ts">
import { onMounted, onUnmounted, ref, watchEffect } from 'vue';
import { drawMap } from './map.js';
import type { Arrow } from './shifts.js';

const props = defineProps<{ world: Arrow[]; own: Arrow[] }>();
const holder = ref<HTMLElement>();
const widthPx = ref(0);
const observer = new ResizeObserver(([entry]) => (widthPx.value = entry.contentRect.width));

onMounted(() => holder.value && observer.observe(holder.value));
onUnmounted(() => observer.disconnect());
watchEffect(() => widthPx.value && holder.value?.replaceChildren(drawMap(props.world, props.own, widthPx.value)));
</script>

<template>
  <div ref="holder" class="map" />
</template>

<style scoped>
.map {
  aspect-ratio: 2;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
</style>
