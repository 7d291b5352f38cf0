import { decodeUtf8, Problem, refuseUnstorable } from '@moderato/http';
import { messageOf } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { parse } from 'yaml';

const YAML_TYPES = ['application/yaml', 'application/x-yaml', 'text/yaml'];

/** Lets a policy be sent as YAML. */
@Injectable()
export class PolicyBodies {
  constructor({ httpAdapter }: HttpAdapterHost) {
    httpAdapter
      .getInstance<FastifyInstance>()
      .addContentTypeParser(YAML_TYPES, { parseAs: 'buffer' }, (_: FastifyRequest, body: Buffer) =>
        Promise.resolve(body).then(parseYamlBody),
      );
  }
}

function parseYamlBody(body: Buffer): unknown {
  const text = decodeUtf8(body);
  let value: unknown;
  try {
    value = parse(text, { schema: 'core', resolveKnownTags: false, logLevel: 'error' });
  } catch (error) {
    const [cause] = messageOf(error).split(/:?\n/);
    throw new Problem(400, 'invalid_yaml', `The body is not valid YAML: ${cause ?? ''}.`);
  }
  return refuseUnstorable(value);
}
