export const DEMO_STYLE = `
:root { color-scheme: light dark; --paper: #fdfcfa; --ink: #1d1e2c; --faint: #5c5f70; --rule: #e4e2de; }
@media (prefers-color-scheme: dark) { :root { --paper: #15161c; --ink: #e9e9ef; --faint: #a2a5b5; --rule: #2d2f3a; } }
body {
  max-width: 44rem; margin: 0 auto; padding: 0 1rem 3rem;
  background: var(--paper); color: var(--ink); font: 0.875rem/1.6 system-ui, sans-serif;
}
a { color: inherit; text-underline-offset: 0.2em; }
header { display: flex; justify-content: space-between; padding: 1.25rem 0; border-bottom: 1px solid var(--rule); }
nav { display: flex; gap: 1.25rem; color: var(--faint); }
article { margin: 3rem 0; font: 1.1875rem/1.65 Charter, Georgia, serif; }
h1 { margin: 0; font-size: clamp(2rem, 7vw, 2.75rem); line-height: 1.1; letter-spacing: -0.02em; }
.lead { margin: 0.75rem 0 1.75rem; color: var(--faint); font-size: 1.375rem; font-style: italic; line-height: 1.35; }
footer { margin-top: 3.5rem; padding-top: 1rem; border-top: 1px solid var(--rule); color: var(--faint); }
code { font: 0.75rem/1.7 ui-monospace, monospace; }
pre { padding: 0.75rem; border: 1px solid var(--rule); border-radius: 0.5rem; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
