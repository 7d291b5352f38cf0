import { join } from 'node:path';
import { duplicates } from './browser-form/duplicates';
import { form } from './browser-form/form';
import { nonces } from './browser-form/nonces';
import { pluginFields } from './browser-form/plugin-fields';
import { presets } from './browser-form/presets';
import { preview } from './browser-form/preview';
import { steps } from './browser-form/steps';
import { onBothTransports } from './support/platform';

const PARTS = { form, preview, nonces, steps, pluginFields, duplicates, presets };

onBothTransports(
  (platform) => {
    for (const [name, cases] of Object.entries(PARTS)) describe(name, () => cases(platform));
  },
  () => ({ MODERATO_PLUGINS: join(__dirname, 'support/copy-plugin.mjs') }),
);
