export { isPublic, parseAddress, type Address } from './addresses/address';
export type { HttpAnswer, HttpRequest } from './http/exchange';
export { Outbound } from './outbound';
export { OutboundError } from './outbound-error';
