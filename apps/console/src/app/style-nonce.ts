/** The content security policy lets in a style tag only if it carries this. */
export const STYLE_NONCE = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '';

// The scroll lock of Mantine's dialogs looks for it under this name.
Object.assign(globalThis, { __webpack_nonce__: STYLE_NONCE });
