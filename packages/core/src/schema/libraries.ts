import { arkType } from './arktype';
import type { SchemaLibrary } from './library';
import type { AnySchema } from './standard';
import { valibot } from './valibot';
import { yup } from './yup';
import { zod3 } from './zod3';
import { zod4 } from './zod4';

const LIBRARIES: readonly SchemaLibrary[] = [zod4, zod3, valibot, arkType, yup];

const STANDARD_SCHEMA: SchemaLibrary = { owns: () => true };

export const libraryOf = (schema: AnySchema): SchemaLibrary =>
  LIBRARIES.find((library) => library.owns(schema)) ?? STANDARD_SCHEMA;
