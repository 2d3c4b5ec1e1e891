<script setup lang="ts">
import { lookUpPlate, PLATES } from '@trfkit/core-ts/frames/plates';
import FrameSelect from './FrameSelect.vue';
import type { Settings } from './settings.js';

const settings = defineModel<Settings>({ required: true });
const file = defineModel<File | undefined>('file');

const FILE_OPTIONS = {
  columns: 'station,lat,lon,h,epoch',
  'input-coords': 'utm:33N',
  'output-coords': 'xyz, geodetic, utm:33N',
  'date-order': 'dmy or mdy',
  angles: 'packed',
  encoding: 'windows-1252',
};
// An option that is at work is never out of sight.
const hasMore = (['via', 'wgs84', ...Object.keys(FILE_OPTIONS)] as (keyof Settings)[]).some(
  (name) => settings.value[name],
);

function choose(event: Event): void {
  const input = event.target as HTMLInputElement;
  file.value = input.files?.[0] ?? file.value;
  input.value = '';
}

function swap(): void {
  const { from, to } = settings.value;
  Object.assign(settings.value, { from: to, to: from });
}
</script>

<template>
  <form spellcheck="false" autocomplete="off" autocapitalize="off" @submit.prevent>
    <template v-if="file">
      <label class="wide" for="remove">File</label>
      <div class="wide chosen">
        <span>{{ file.name }}</span>
        <button id="remove" type="button" aria-label="Remove the file" @click="file = undefined">Remove</button>
      </div>
    </template>
    <template v-else>
      <div class="wide">
        <label for="point">Point</label>
        <textarea id="point" v-model="settings.point" rows="2" aria-describedby="forms" @keydown.enter.prevent />
        <small id="forms">x y z, latitude and longitude in any style, or UTM; then a height and a date.</small>
      </div>
      <label class="wide drop">
        <input type="file" @change="choose" />
        <span>Or drop a file, or <u>choose one</u></span>
        <small>CSV, xlsx, Parquet, GeoJSON, RTKLIB, SINEX, SP3</small>
      </label>
    </template>

    <div class="frame">
      <label for="from">From</label>
      <FrameSelect id="from" v-model="settings.from" :none="file ? 'As the file says' : 'Choose'" />
    </div>
    <div class="frame">
      <button class="swap" type="button" @click="swap">Swap</button>
      <label for="to">To</label>
      <FrameSelect id="to" v-model="settings.to" none="Choose" />
    </div>
    <div>
      <label for="epoch">Epoch</label>
      <input id="epoch" v-model="settings.epoch" :placeholder="file ? 'the file\'s own' : 'the point\'s own'" />
    </div>
    <div>
      <label for="to-epoch">To epoch</label>
      <input id="to-epoch" v-model="settings['to-epoch']" placeholder="the same" />
    </div>
    <div class="wide">
      <label for="plate">Plate, for a change of epoch</label>
      <select id="plate" v-model="settings.plate">
        <option value="">None</option>
        <option v-if="settings.plate && lookUpPlate(settings.plate)?.code !== settings.plate">
          {{ settings.plate }}
        </option>
        <option v-for="{ code, name } in PLATES" :key="code" :value="code">{{ name }}</option>
      </select>
    </div>

    <details class="wide" :open="hasMore">
      <summary>More options</summary>
      <div class="more">
        <div>
          <label for="via">--via</label>
          <FrameSelect id="via" v-model="settings.via" none="Usual route" />
        </div>
        <div>
          <label for="wgs84">--wgs84</label>
          <select id="wgs84" v-model="settings.wgs84">
            <option value="">precise</option>
            <option>broadcast</option>
          </select>
        </div>
        <div v-for="(example, name) in FILE_OPTIONS" :key="name">
          <label :for="name">--{{ name }}</label>
          <input :id="name" v-model="settings[name]" :placeholder="example" :disabled="!file" />
        </div>
      </div>
    </details>
  </form>
</template>

<style scoped>
form,
.more {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
  align-content: start;
}

.wide {
  grid-column: 1 / -1;
}

@media (max-width: 440px) {
  .frame {
    grid-column: 1 / -1;
  }
}

label,
summary {
  display: block;
  font-size: 14px;
  font-weight: 600;
}

summary {
  display: list-item;
  margin: 0 0 8px;
  cursor: pointer;
}

small {
  display: block;
  margin-top: 4px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 400;
  line-height: 1.4;
}

input,
select,
textarea,
.chosen {
  width: 100%;
  height: 40px;
  padding: 0 10px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  /* Any smaller, and a phone zooms in on focus. */
  font-size: 16px;
  font-family: inherit;
  appearance: auto;
}

textarea {
  display: block;
  height: auto;
  padding: 6px 10px;
  resize: none;
}

input:disabled {
  opacity: 0.5;
}

:is(input, select, textarea):focus-visible,
.drop:focus-within {
  outline: 2px solid var(--vp-c-brand-1);
}

.drop {
  position: relative;
  padding: 12px;
  border: 1px dashed var(--vp-c-border);
  border-radius: 6px;
  text-align: center;
  cursor: pointer;
}

.drop input {
  position: absolute;
  width: 1px;
  height: 1px;
  padding: 0;
  opacity: 0;
}

.chosen {
  display: flex;
  gap: 12px;
  justify-content: space-between;
  align-items: center;
  margin-top: -12px;
}

.chosen span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

button {
  color: var(--vp-c-brand-1);
  font-size: 14px;
}

.swap {
  float: right;
}
</style>
