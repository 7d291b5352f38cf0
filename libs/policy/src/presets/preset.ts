import type { z } from 'zod';
import type { policySchema } from '../document/policy';

export type Preset = Omit<z.input<typeof policySchema>, 'preset' | 'sections'>;
