import type { OpenAPIObject } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';
import { Readable } from 'node:stream';
import { PERSON_EXPORT_PATH } from '../routing/routes';
import type { Upstreams } from '../upstreams/upstream';
import { Inquiry } from './inquiry';
import { exportLines, FIND_PATH, listedOf, personOf } from './person-export';

const JSON_LINES = 'application/x-ndjson';

/** No service may call another, and an export must not cross the topics, so the gateway composes it. */
export function addPersonExport(gateway: FastifyInstance, upstreams: Upstreams): void {
  gateway.post(PERSON_EXPORT_PATH, async (request, reply) => {
    const { site, from, to } = request.query as Partial<Record<string, string>>;
    const inquiry = new Inquiry(upstreams, request);
    const scope = { person: await personOf(inquiry, request.body), from, to };
    const listed = await listedOf(inquiry, scope);
    return reply
      .type(`${JSON_LINES}; charset=utf-8`)
      .headers({ 'cache-control': 'no-store', 'x-accel-buffering': 'no' })
      .send(Readable.from(exportLines(inquiry, site, scope, listed), { objectMode: false }));
  });
}

/** It takes what finding a person takes, and refuses the same. */
export function personExportPaths(paths: OpenAPIObject['paths']): OpenAPIObject['paths'] {
  const find = paths[FIND_PATH]?.post;
  if (!find) return {};
  const time = (name: string, description: string) =>
    ({ name, in: 'query', required: false, description, schema: { type: 'string' } }) as const;
  const lines = {
    description:
      'JSON Lines: the `person`, each `record`, and an `end` that says whether every service answered.',
    content: { [JSON_LINES]: { schema: { type: 'string' } } },
  };
  const post = {
    ...find,
    operationId: 'exportPerson',
    summary: 'Export all that is held on one person',
    parameters: [
      ...(find.parameters ?? []),
      time('from', 'Only what began at this time or later, in RFC 3339.'),
      time('to', 'Only what began before this time.'),
    ],
    responses: { ...find.responses, 200: lines },
  };
  return { [PERSON_EXPORT_PATH]: { post } };
}
