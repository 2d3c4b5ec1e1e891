<script setup lang="ts">
import { computed } from 'vue';
import { frameName, FRAMES, lookUpFrame, WGS84 } from '@trfkit/core-ts/frames/registry';

defineProps<{ id: string; none: string }>();
const model = defineModel<string>({ required: true });

const families = [...new Set(FRAMES.map(({ family }) => family))];
const known = computed(() => lookUpFrame(model.value));
// An address may spell a frame in any way, or name one that does not exist.
const chosen = computed({
  get: () => (known.value ? frameName(known.value) : model.value),
  set: (name) => (model.value = name),
});
</script>

<template>
  <select :id="id" v-model="chosen">
    <option value="">{{ none }}</option>
    <option v-if="model && !known">{{ model }}</option>
    <option :value="WGS84">WGS 84 by date</option>
    <optgroup v-for="family in families" :key="family" :label="family">
      <option v-for="{ name } in FRAMES.filter((frame) => frame.family === family).reverse()" :key="name">
        {{ name }}
      </option>
    </optgroup>
  </select>
</template>
