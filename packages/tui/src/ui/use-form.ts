import { useState } from 'react';
import type { Field } from './form.js';

export interface Form<T> {
  values: T;
  change(some: Partial<T>): void;
  /** The field that shows and sets one of the values. */
  field(key: keyof T, label: string, more?: Partial<Field>): Field;
}

export function useForm<T extends Record<string, string>>(initial: T): Form<T> {
  const [values, setValues] = useState(initial);
  const change = (some: Partial<T>): void => setValues((old) => ({ ...old, ...some }));
  return {
    values,
    change,
    field: (key, label, more) => ({
      label,
      value: values[key],
      set: (value) => change({ [key]: value } as Partial<T>),
      ...more,
    }),
  };
}
