export type { Method } from './loading/shape';
export { PluginError } from './plugin-error';
export { PluginHost } from './plugin-host';
