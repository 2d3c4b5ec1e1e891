<script setup lang="ts">
import { onUnmounted, ref } from 'vue';
import { formatEpoch } from '@trfkit/core-ts/time/epoch';
import { counted } from '@trfkit/core-ts/words';
import { pointRows } from './point-table.js';
import { EXAMPLES, type Settings } from './settings.js';
import SettingsForm from './SettingsForm.vue';
import ShiftMap from './ShiftMap.vue';
import { usePlayground } from './use-playground.js';

const AXES = { e: 'East', n: 'North', u: 'Up' };
const MOST_BAD_ROWS_SHOWN = 5;

const { settings, file, outcome, world, download, engine } = usePlayground();
const isDragging = ref(false);

function show(example: Settings): void {
  file.value = undefined;
  Object.assign(settings, example);
}

const signed = (mm: number): string => (mm < -0.05 ? '−' : mm >= 0.05 ? '+' : '') + Math.abs(mm).toFixed(1);

// The whole window takes a file: one that missed its mark would replace the page.
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  isDragging.value = event.type === 'dragover';
  if (event.type === 'drop') file.value = event.dataTransfer.files[0];
}
const listening = new AbortController();
for (const type of ['dragover', 'dragleave', 'drop'] as const)
  addEventListener(type, onDrag, { signal: listening.signal });
onUnmounted(() => listening.abort());
</script>

<template>
  <div class="playground" :class="{ dragging: isDragging }">
    <div class="examples">
      Try
      <button v-for="(example, name) in EXAMPLES" :key="name" type="button" @click="show(example)">{{ name }}</button>
    </div>
    <SettingsForm v-model:file="file" :model-value="settings" />

    <section aria-label="Result">
      <div role="status">
        <div v-if="outcome.error" class="remark error">{{ outcome.error }}</div>
        <div v-else-if="outcome.progress !== undefined" class="remark">
          Working: {{ counted(outcome.progress, 'point') }}
        </div>
        <div v-else class="headline">
          <dl v-if="outcome.point">
            <div v-for="(label, axis) in AXES" :key="axis">
              <dt>{{ label }}</dt>
              <dd>{{ signed(outcome.point.shift_mm[axis]) }} <small>mm</small></dd>
            </div>
          </dl>
          <strong v-else-if="outcome.file?.summary.points || outcome.file?.summary.bad_rows">
            {{ counted(outcome.file.summary.points, 'point') }} transformed
          </strong>
          <strong v-else>Done</strong>
          <button class="download" type="button" @click="download">Download</button>
        </div>
        <div v-if="outcome.file?.summary.bad_rows" class="remark error">
          {{ counted(outcome.file.summary.bad_rows, 'bad row') }} kept in place, without coordinates.
          <div v-for="{ line, message } in outcome.file.summary.errors.slice(0, MOST_BAD_ROWS_SHOWN)" :key="line">
            Line {{ line }}: {{ message }}
          </div>
        </div>
        <div v-for="warning in outcome.warnings" :key="warning" class="remark warning">{{ warning }}</div>
      </div>

      <figure>
        <ShiftMap :world="world.arrows" :own="outcome.arrows ?? []" />
        <figcaption>
          <template v-if="world.arrows.length">
            Blue: the change of frame alone<template v-if="world.epoch"> at {{ formatEpoch(world.epoch) }}</template
            ><template v-if="world.arrows.some(({ isOutside }) => isOutside)">, faint outside the frames' area</template
            >.
          </template>
          <template v-if="outcome.point">Orange: your point.</template>
          <template v-else-if="outcome.file?.arrows.length">
            Orange: {{ counted(outcome.file.arrows.length, 'point') }} from the start of the file.
          </template>
          <template v-else-if="outcome.file">The map shows no points of this kind of file.</template>
        </figcaption>
      </figure>

      <div v-for="route in outcome.routes" :key="route.join()" class="route">{{ route.join(' → ') }}</div>
      <div v-if="outcome.file?.summary.columns" class="note">Columns read as {{ outcome.file.summary.columns }}.</div>
      <div v-for="note in outcome.notes" :key="note" class="note">{{ note }}</div>

      <table v-if="outcome.point">
        <thead>
          <tr>
            <td />
            <th>{{ outcome.point.source.frame }}</th>
            <th>{{ outcome.point.target.frame }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="[label, before, after] in pointRows(outcome.point)" :key="label">
            <th scope="row">{{ label }}</th>
            <td>{{ before }}</td>
            <td>{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <pre v-if="outcome.file?.preview" tabindex="0">{{ outcome.file.preview }}</pre>
      <div class="note engine">
        {{
          engine === 'wasm' ? 'Computed in WebAssembly.' : 'Computed in JavaScript: WebAssembly is not allowed here.'
        }}
      </div>
    </section>
  </div>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px 36px;
  border-radius: 8px;
}

@media (min-width: 1000px) {
  .playground {
    grid-template-columns: 400px minmax(0, 1fr);
  }
}

.dragging {
  outline: 3px dashed var(--vp-c-brand-1);
  outline-offset: 10px;
}

.examples {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 8px;
  align-items: center;
  color: var(--vp-c-text-2);
  font-size: 14px;
}

button {
  padding: 4px 12px;
  border-radius: 20px;
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
  font-size: 14px;
}

.download {
  padding: 7px 18px;
  background: var(--vp-c-brand-3);
  color: white;
  font-weight: 600;
}

.headline,
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 24px;
  justify-content: space-between;
  align-items: center;
  min-height: 54px;
  margin: 0;
}

dt,
small,
figcaption,
.note {
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 400;
  line-height: 1.6;
}

dd,
strong {
  margin: 0;
  font-size: clamp(16px, 4vw, 22px);
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

figure {
  margin: 12px 0;
}

.remark {
  margin-top: 8px;
  padding: 10px 14px;
  border-radius: 6px;
  background: var(--vp-c-default-soft);
  font-size: 14px;
  line-height: 1.5;
  overflow-wrap: anywhere;
}

.error {
  background: var(--vp-c-danger-soft);
}

.warning {
  background: var(--vp-c-warning-soft);
}

.route {
  font-size: 14px;
  font-weight: 600;
}

.playground table {
  margin: 12px 0;
  font-variant-numeric: tabular-nums;
}

.playground :is(td, th) {
  padding: 3px 12px;
  text-align: right;
  white-space: nowrap;
}

.playground th[scope='row'] {
  text-align: left;
}

/* A phone has room for the result alone. */
@media (max-width: 520px) {
  .playground tr > :nth-child(2) {
    display: none;
  }
}

pre {
  overflow-x: auto;
  padding: 12px;
  border-radius: 6px;
  background: var(--vp-code-block-bg);
  font-size: 13px;
  line-height: 1.5;
}
</style>
