import { v1Event } from '@mailstead/events';
import { z } from 'zod';
import type { Dialect } from '../routing/dialect.ts';
import type { Route } from '../routing/route.ts';
import { streamPaths } from './streams.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Turns zod schemas into JSON Schema, and gathers the named ones as components. */
class Components {
  readonly schemas: Record<string, JsonSchema> = {};

  /** A request's schema is told by what it accepts, and a response's by what it holds. */
  describe(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
    const suffix = io === 'input' ? 'Input' : '';
    // Wrapped, because only a schema below the root is given by reference.
    const json = z.toJSONSchema(z.object({ root: schema }), {
      io,
      unrepresentable: 'any',
      override: tidy,
    });
    const { $defs = {}, properties }: JsonSchema = z
      .looseObject({})
      .parse(
        JSON.parse(
          JSON.stringify(json).replace(
            /"#\/\$defs\/([^"]+)"/g,
            `"#/components/schemas/$1${suffix}"`,
          ),
        ),
      );
    for (const [name, { id, ...named }] of Object.entries($defs))
      this.schemas[name + suffix] = named;
    return typeof properties?.root === 'object' ? properties.root : {};
  }

  parameters(place: 'path' | 'query' | 'header', schema: z.ZodType | undefined): object[] {
    const { properties = {}, required = [] } = schema ? this.describe(schema, 'input') : {};
    return Object.entries(properties).map(([name, property]) => ({
      name,
      in: place,
      required: required.includes(name),
      description: typeof property === 'object' ? property.description : undefined,
      schema: property,
    }));
  }

  content(type: string, schema: z.ZodType | undefined, io: 'input' | 'output'): object {
    return schema ? { [type]: { schema: this.describe(schema, io) } } : {};
  }
}

/** Leaves out what zod adds and a reader does not need. */
function tidy({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}

const ACCESS = {
  none: { security: [], description: 'Needs no key.' },
  any: { security: [{ apiKey: [] }], description: 'Any key, within its scope.' },
  full: { security: [{ apiKey: [] }], description: 'Needs a full-access key.' },
  admin: { security: [{ adminKey: [] }], description: 'Needs the admin key.' },
};

function operation(components: Components, dialect: Dialect, route: Route): object {
  const body = {
    ...components.content('application/json', route.body, 'input'),
    ...components.content('multipart/form-data', route.form, 'input'),
  };
  const answer = (description: string, schema: z.ZodType | undefined): object => ({
    description,
    content: schema && components.content('application/json', schema, 'output'),
  });
  return {
    operationId: route.id,
    summary: route.summary,
    tags: [tagOf(dialect, route)],
    ...ACCESS[route.access],
    parameters: [
      ...components.parameters('path', route.params),
      ...components.parameters('query', route.query),
      ...components.parameters('header', route.headers),
    ],
    requestBody: (route.body ?? route.form) && {
      required: !route.body?.safeParse({}).success,
      content: body,
    },
    responses: {
      [route.status ?? 200]: answer('Success', route.response),
      default: answer('An error', dialect.errorShape),
    },
  };
}

/** The main dialect is grouped by resource; each of the others is one group. */
function tagOf({ name }: Dialect, { path }: Route): string {
  if (name !== 'v1') return `${name} API`;
  const [, , resource = 'pages', , inner] = path.split('/');
  return resource === 'mailboxes' && inner ? inner : resource;
}

export function openApiDocument(dialects: Dialect[], serverUrl: string, version: string): object {
  const components = new Components();
  const paths: Record<string, object> = {};
  // The main dialect is the last to be offered a request, and the first that a reader wants.
  for (const dialect of dialects.toReversed()) {
    for (const route of dialect.routes) {
      const path = route.path.replace(/[:*](\w+)/g, '{$1}');
      paths[path] = { ...paths[path], [route.method]: operation(components, dialect, route) };
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Mailstead',
      version,
      description: 'Programmable mailboxes for AI agents and apps.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: serverUrl }],
    paths: { ...paths, ...streamPaths },
    webhooks: {
      event: {
        post: {
          summary: 'An event, as a webhook in the v1 format gets it',
          requestBody: { content: components.content('application/json', v1Event, 'output') },
          responses: { '2XX': { description: 'Any other answer is retried' } },
        },
      },
    },
    components: {
      schemas: components.schemas,
      securitySchemes: {
        apiKey: {
          type: 'http',
          scheme: 'bearer',
          description: "An account's API key. The address API also takes it as X-API-Key.",
        },
        adminKey: { type: 'http', scheme: 'bearer', description: 'MAILSTEAD_ADMIN_KEY' },
      },
    },
  };
}
