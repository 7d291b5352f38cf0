import type { BaseModel } from './base-model';
import { fromModelFile } from './model-file';
import file from './weights.json';

let shipped: BaseModel | undefined;

export const shippedModel = (): BaseModel => (shipped ??= fromModelFile(file));
