import { Param } from '@nestjs/common';
import { validate as isUuid } from 'uuid';
import { notFound } from '../problems/problem';

/** The path's `:id`. What is no UUID names nothing, and gets the same answer as an unknown one. */
export function IdParam(what: string): ParameterDecorator {
  return Param('id', {
    transform(id: string): string {
      if (!isUuid(id)) throw notFound(what);
      return id.toLowerCase();
    },
  });
}
