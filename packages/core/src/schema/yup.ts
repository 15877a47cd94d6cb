import type { SchemaLibrary } from './library';
import { type AnySchema, vendorOf } from './standard';

interface YupError {
  name: string;
  message: string;
  /** Such as `rows[0].name`. */
  path?: string;
  inner: YupError[];
}

interface Yup extends AnySchema {
  validateSync(value: unknown, options: object): unknown;
}

export const yup: SchemaLibrary<Yup> = {
  owns: (schema) => vendorOf(schema) === 'yup',

  // Yup's Standard Schema always returns a promise.
  syncValidator: (schema) => (value) => {
    try {
      return { value: schema.validateSync(value, { abortEarly: false }) };
    } catch (thrown) {
      const error = thrown as YupError;
      if (/returned a Promise during a synchronous validate/.test(error?.message)) return Promise.reject(error);
      if (error?.name !== 'ValidationError') throw error;
      const toKey = (key: string): PropertyKey => (/^\d+$/.test(key) ? Number(key) : key);
      const issues = (error.inner.length > 0 ? error.inner : [error]).map(({ message, path }) => ({
        message,
        path: (path?.match(/[^.["\]]+/g) ?? []).map(toKey),
      }));
      return { issues };
    }
  },
};
