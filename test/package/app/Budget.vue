<script setup lang="ts">
import { ref } from 'vue';

const losses = ref([1]);
const nfDb = ref<number>();
</script>

<template>
  <button @click="losses.push(2)">Add a loss</button>
  <output>{{ nfDb?.toFixed(2) }}</output>
  <friis-cascade eager @lna-result="nfDb = $event.detail.nfDb">
    <friis-stage v-for="(loss, index) in losses" :key="index" :loss="loss" />
    <friis-stage for="lna" />
  </friis-cascade>
  <!-- @vue-expect-error A frequency is a number or text. -->
  <microstrip-calc v-if="false" :frequency="[4]" />
</template>
