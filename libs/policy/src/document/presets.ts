import type { z } from 'zod';
import type { policySchema } from './policy';

export type Preset = Omit<z.input<typeof policySchema>, 'preset'>;

export const PRESETS = {
  balanced: {
    filters: [
      {
        use: 'heuristics',
        keywords: [
          'buy now',
          'casino',
          'cialis',
          'click here',
          'earn money',
          'free money',
          'limited offer',
          'make money',
          'payday loan',
          'viagra',
          'work from home',
        ],
      },
    ],
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
export const DEFAULT_PRESET: PresetName = 'balanced';
