export { characterCount, excerpt, oneLine, plural } from './characters';
export { findLinks } from './links';
export { findUnstorable, pointerTo, toStorable, type Fault } from './storable';
