import { adva } from './adva';
import { balanced } from './balanced';
import { django } from './django';
import { myclub } from './myclub';
import { s2 } from './s2';
import { textpattern } from './textpattern';

/** Presets are data: documents like any that a site could write. */
export const PRESETS = { balanced, s2, adva, textpattern, django, myclub };

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
export const DEFAULT_PRESET: PresetName = 'balanced';
