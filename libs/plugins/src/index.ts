export type { RenderedField } from './form/field-answers';
export type { Method } from './loading/shape';
export { PluginError } from './plugin-error';
export { PluginHost, type PluginUse } from './plugin-host';
