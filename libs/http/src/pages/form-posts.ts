import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { RouteConfig } from '@nestjs/platform-fastify';
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify';

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];

declare module 'fastify' {
  interface FastifyContextConfig {
    takesForm?: boolean;
  }
}

/** For a route whose URL says all: it takes a form's POST, and its fields are not read. */
export function TakesForm(): MethodDecorator {
  return RouteConfig({ takesForm: true });
}

/** Makes `@TakesForm` work. Other routes go on refusing forms, which any page could post to them. */
@Injectable()
export class FormPosts {
  constructor({ httpAdapter }: HttpAdapterHost) {
    httpAdapter
      .getInstance<FastifyInstance>()
      .addContentTypeParser(FORM_TYPES, { parseAs: 'buffer' }, ({ routeOptions }: FastifyRequest) =>
        routeOptions.config.takesForm
          ? Promise.resolve(undefined)
          : Promise.reject(new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()),
      );
  }
}
