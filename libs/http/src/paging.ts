import { z } from 'zod';
import { IntegerField } from './input/fields';

export class PageQuery {
  @IntegerField({ min: 1, max: 1_000_000, optional: true, inQuery: true, description: 'Default 1.' })
  page = 1;

  @IntegerField({ min: 1, max: 100, optional: true, inQuery: true, description: 'Default 20.' })
  page_size = 20;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  page: number;
  page_size: number;
}

export function pageSchema(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), total: z.int(), page: z.int(), page_size: z.int() });
}

export function offsetOf({ page, page_size }: PageQuery): number {
  return (page - 1) * page_size;
}

export function pageOf<Item>({ page, page_size }: PageQuery, items: Item[], total: number): Page<Item> {
  return { items, total, page, page_size };
}
