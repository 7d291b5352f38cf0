import { parsePolicyText, POLICY_LIMIT_BYTES } from '@moderato/policy';
import { messageOf } from '@moderato/settings';
import { applyDecorators, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiConsumes } from '@nestjs/swagger';
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';
import { Problem } from '../problems/problem';
import { decodeUtf8, refuseUnstorable, UnreadBody } from './body';

const YAML_TYPES = ['application/yaml', 'application/x-yaml', 'text/yaml'];

declare module 'fastify' {
  interface FastifyContextConfig {
    takesYaml?: boolean;
  }
}

/** For a route whose body is a policy, in JSON or YAML. */
export function TakesPolicy(): MethodDecorator {
  return applyDecorators(
    RouteConfig({ bodyLimit: POLICY_LIMIT_BYTES, takesYaml: true }),
    ApiConsumes('application/json', 'application/yaml'),
  );
}

/** Makes `@TakesPolicy` work. YAML is slow to parse, so no other route takes it, and no stranger's is read. */
@Injectable()
export class PolicyBodies {
  constructor({ httpAdapter }: HttpAdapterHost) {
    httpAdapter
      .getInstance<FastifyInstance>()
      .addContentTypeParser(
        YAML_TYPES,
        { parseAs: 'buffer' },
        ({ routeOptions }: FastifyRequest, body: Buffer) =>
          routeOptions.config.takesYaml
            ? Promise.resolve(new UnreadBody(() => parseYamlBody(body)))
            : Promise.reject(new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()),
      );
  }
}

function parseYamlBody(body: Buffer): unknown {
  const text = decodeUtf8(body);
  let value: unknown;
  try {
    value = parsePolicyText(text);
  } catch (error) {
    throw new Problem(400, 'invalid_yaml', `The body is not valid YAML: ${messageOf(error)}.`);
  }
  return refuseUnstorable(value);
}
