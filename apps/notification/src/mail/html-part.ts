import { markup, type Markup } from '@moderato/http';
import { oneLine } from '@moderato/text';
import { givenFacts, linesOf, type Block, type Content, type Link } from './content';

// Mail programs drop style sheets, so every element carries its own.
const BUTTON =
  'display:inline-block;margin:0 8px 8px 0;padding:8px 18px;border:1px solid #1a5fd0;border-radius:6px';
const STYLES = {
  body: 'margin:0;padding:24px 12px;background:#f3f4f6;color:#1b1f24;font:15px/1.5 system-ui,Arial,sans-serif',
  card: 'max-width:560px;margin:0 auto;padding:24px 24px 12px;background:#fff;border-radius:10px;word-break:break-word',
  footer:
    'max-width:560px;margin:0 auto;padding:16px 24px;color:#57606a;font-size:13px;word-break:break-word',
  from: 'margin:0;color:#57606a',
  title: 'margin:0 0 16px;font-size:20px;line-height:1.3',
  heading: 'margin:20px 0 8px;padding-top:16px;border-top:1px solid #e3e6ea;font-size:16px',
  spaced: 'margin:0 0 12px',
  label:
    'padding:1px 16px 1px 0;color:#57606a;font-weight:normal;text-align:left;vertical-align:top;white-space:nowrap',
  quote: 'margin:0 0 16px;padding:10px 14px;background:#f6f7f9;border-left:3px solid #c5ccd3;overflow:hidden',
  link: 'color:#1a5fd0',
  firstButton: `${BUTTON};background:#1a5fd0;color:#fff;font-weight:600;text-decoration:none`,
  button: `${BUTTON};color:#1a5fd0;font-weight:600;text-decoration:none`,
};

export function htmlPart({ from, subject, blocks, footer }: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${oneLine(subject)}</title>
</head>
<body style="${STYLES.body}">
<div style="${STYLES.card}">
<p style="${STYLES.from}">${oneLine(from)}</p>
<h1 style="${STYLES.title}">${oneLine(subject)}</h1>
${blocks.map(htmlOf)}
</div>
<div style="${STYLES.footer}">${footer.map(htmlOf)}</div>
</body>
</html>
`.html;
}

function htmlOf(block: Block): Markup {
  if (typeof block === 'string') return paragraph(oneLine(block));
  if ('heading' in block) return markup`<h2 style="${STYLES.heading}">${oneLine(block.heading)}</h2>\n`;
  if ('link' in block) return paragraph(anchor(block.link, STYLES.link));
  if ('buttons' in block) {
    return paragraph(
      block.buttons.map((link, at) => anchor(link, at === 0 ? STYLES.firstButton : STYLES.button)),
    );
  }
  if ('quote' in block) {
    const lines = linesOf(block.quote).map((line) => markup`${line}<br>`);
    return markup`<blockquote dir="auto" style="${STYLES.quote}">${lines}</blockquote>\n`;
  }
  const rows = givenFacts(block.facts).map(
    ([label, value]) => markup`<tr><th style="${STYLES.label}">${label}</th><td>${value}</td></tr>`,
  );
  return markup`<table cellspacing="0" style="${STYLES.spaced};font:inherit">${rows}</table>\n`;
}

function paragraph(content: string | Markup | Markup[]): Markup {
  return markup`<p style="${STYLES.spaced}">${content}</p>\n`;
}

function anchor({ label, url }: Link, style: string): Markup {
  return markup`<a href="${url}" style="${style}">${oneLine(label)}</a>`;
}
