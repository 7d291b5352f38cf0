#!/usr/bin/env node
// Plain JavaScript, like its neighbours: on a fresh clone it runs before anything is installed.
import { existsSync } from 'node:fs';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`moderato: Node 20.19 or later is needed, and this is ${process.versions.node}.`);
  process.exit(1);
}

const isCheckout = existsSync(new URL('../src/main.ts', import.meta.url));
if (isCheckout) {
  const { prepareCheckout } = await import('./checkout.js');
  prepareCheckout();
}

await import(new URL('../../../dist/main.js', import.meta.url).href);
