import { z } from 'zod';

type Optional<Shape extends z.ZodRawShape> = {
  [Field in keyof Shape]: z.ZodOptional<Shape[Field]>;
};

/**
 * The schema of an edit: any of the fields, and only those that were given. With `.partial()` alone,
 * a field's `.default()` would be filled in, and each edit would erase that field.
 */
export function patchSchemaOf<Shape extends z.ZodRawShape>(
  schema: z.ZodObject<Shape>,
): z.ZodObject<Optional<Shape>> {
  const fields = Object.entries(schema.shape).map(([name, field]) => [
    name,
    z.optional(field instanceof z.ZodDefault ? field.unwrap() : field),
  ]);
  return z.object(Object.fromEntries(fields) as Optional<Shape>);
}
