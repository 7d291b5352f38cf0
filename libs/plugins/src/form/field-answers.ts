import { excerpt, oneLine, toStorable } from '@moderato/text';
import { z } from 'zod';

const MAX_LABEL_LENGTH = 500;
const MAX_IMAGE_LENGTH = 200_000;

/** A visitor's answer that is longer is wrong, and the plugin is not asked. */
export const MAX_FIELD_ANSWER_LENGTH = 1000;

/** Not SVG, which can carry script. */
const IMAGE_URL = /^data:image\/(?:png|jpeg|gif|webp);base64,[A-Za-z0-9+/]+={0,2}$/;

export const renderedFieldSchema = z.strictObject({
  label: z
    .string()
    .overwrite((label) => excerpt(toStorable(oneLine(label)), MAX_LABEL_LENGTH))
    .min(1),
  image: z.string().max(MAX_IMAGE_LENGTH).regex(IMAGE_URL).optional(),
});

export type RenderedField = z.infer<typeof renderedFieldSchema>;
