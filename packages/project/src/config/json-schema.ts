/** The part of JSON Schema that the configuration needs. */
export interface Schema {
  $schema?: string;
  title?: string;
  description?: string;
  type?: 'object' | 'array' | 'string' | 'boolean' | 'number' | 'integer';
  /** Alternatives that differ in their type. */
  anyOf?: Schema[];
  enum?: readonly string[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  required?: string[];
  minProperties?: number;
}

export const TEXT: Schema = { type: 'string', minLength: 1 };
export const TEXTS: Schema = { type: 'array', items: TEXT };
export const TEXT_OR_TEXTS: Schema = { anyOf: [TEXT, TEXTS] };
