export { blankModel, type BaseModel } from './base/base-model';
export { shippedModel } from './base/shipped-model';
export { classify, HOLD_ABOVE, SPAM_ABOVE } from './classify';
export { exampleOf } from './features/example';
export type { Label, Sample } from './sample';
export { learn } from './site/learn';
export { decodeSiteModel, encodeSiteModel, type SiteModel } from './site/site-model';
