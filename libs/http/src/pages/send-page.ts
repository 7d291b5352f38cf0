import { applyDecorators } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { createHash } from 'node:crypto';
import { PROBLEM_CONTENT } from '../documenting';
import { markup, type Markup } from './markup';
import { STYLE } from './style';

/** A page that a link in a mail leads to. It has no script, and loads nothing. */
export interface HtmlPage {
  status?: number;
  /** Above the title, such as the site's name. */
  owner?: string;
  title: string;
  body: Markup;
  /** The label of a button that posts to the page's own URL. */
  button?: string;
}

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': [
    "default-src 'none'",
    `style-src 'sha256-${createHash('sha256').update(STYLE.html).digest('base64')}'`,
    "form-action 'self'",
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ].join('; '),
  // The URL is a credential.
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
};

export function sendPage(reply: FastifyReply, { status = 200, owner, title, body, button }: HtmlPage): void {
  const page = markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>
${owner && markup`<header>${owner}</header>`}
<h1>${title}</h1>
${body}
${button && markup`<form method="post"><button>${button}</button></form>`}
</main>
</html>
`;
  void reply.status(status).headers(HEADERS).send(page.html);
}

export function AnswersPage(descriptions: Record<number, string>): MethodDecorator {
  const page = { 'text/html': { schema: { type: 'string' } } };
  // A request can be refused before it reaches the page's route.
  const contentOf = (status: number) => (status < 400 ? page : { ...page, ...PROBLEM_CONTENT });
  return applyDecorators(
    ...Object.entries(descriptions).map(([status, description]) =>
      ApiResponse({ status: Number(status), description, content: contentOf(Number(status)) }),
    ),
  );
}
