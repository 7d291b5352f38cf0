import { pointerTo, type Fault } from '@moderato/text';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { validateSync, type ValidationError } from 'class-validator';
import { invalid } from '../problems/problem';
import { UnreadBody } from '../server/body';
import { isFaultless } from './quick-check';

/** Checks a body, a query or a whole path against its class. A body may hold no unknown field, to catch typos. */
export class InputPipe implements PipeTransform {
  transform(given: unknown, { type, metatype, data }: ArgumentMetadata): unknown {
    const value = given instanceof UnreadBody ? given.read() : given;
    const isWholePath = type === 'param' && data === undefined;
    if (type !== 'body' && type !== 'query' && !isWholePath) return value;
    const fields = value === undefined ? {} : value;
    if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
      throw invalid([{ pointer: '', detail: 'must be a JSON object' }]);
    }
    if (!metatype || metatype === Object) return value;

    const input = plainToInstance(metatype, fields) as object;
    if (isFaultless(input, type !== 'body')) return input;
    const errors = validateSync(input, {
      whitelist: true,
      forbidNonWhitelisted: type === 'body',
      stopAtFirstError: true,
    });
    if (errors.length > 0) throw invalid(errors.flatMap((error) => faultsOf(error, [])));
    return input;
  }
}

function faultsOf(
  { property, constraints = {}, children = [] }: ValidationError,
  parents: string[],
): Fault[] {
  const path = [...parents, property];
  const [detail] = constraints.whitelistValidation ? ['is not a known field'] : Object.values(constraints);
  return detail ? [{ pointer: pointerTo(path), detail }] : children.flatMap((child) => faultsOf(child, path));
}
