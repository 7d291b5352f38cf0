import { markup } from './markup';

export const STYLE = markup`
:root { color-scheme: light dark; --page: #f3f4f6; --card: #fff; --ink: #1b1f24; --soft: #57606a; --line: #d5dae0 }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171a; --card: #1f2429; --ink: #e8ebee; --soft: #a3adb8; --line: #3d454e }
}
body { margin: 0; padding: 8vh 16px; background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif }
main { max-width: 34rem; margin: auto; padding: 28px; background: var(--card); border-radius: 10px; overflow-wrap: anywhere }
header, dt { color: var(--soft) }
h1 { margin: 0 0 16px; font-size: 1.4rem; line-height: 1.3 }
p:last-child { margin-bottom: 0 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px }
dd { margin: 0 }
blockquote { margin: 16px 0; padding: 4px 16px; border-inline-start: 3px solid var(--line); white-space: pre-wrap; overflow: hidden }
button { margin-top: 8px; padding: 10px 22px; border: 0; border-radius: 6px; background: #1a5fd0; color: #fff; font: inherit; font-weight: 600; cursor: pointer }
`;
