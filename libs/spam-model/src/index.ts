export { blankModel, type BaseModel } from './base/base-model';
export { shippedModel } from './base/shipped-model';
export { classify, HOLD_ABOVE, SPAM_ABOVE, type Classification } from './classify';
export type { Influence } from './explain';
export { exampleOf, MAX_EXAMPLE_BYTES } from './features/example';
export type { Label, Sample } from './sample';
export { learn, type LabelledExample } from './site/learn';
export { decodeSiteModel, encodeSiteModel, type SiteModel } from './site/site-model';
