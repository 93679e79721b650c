import { z, type ZodType } from 'zod';
import { innerMessageSchema, messageSchema } from '#shared/messages/message';
import { problemSchema } from '#shared/protocol/problem';
import { apiRoot } from '#shared/protocol/sync';
import { version } from '#package';
import type { Route } from './route';

type Json = Record<string, unknown>;

// The message schema is recursive, so it is described once, among the components, and referred to.
z.globalRegistry.add(messageSchema, { id: 'Message' });
z.globalRegistry.add(innerMessageSchema, { $ref: '#/$defs/Message' });

function withComponentRefs<T>(schema: T): T {
  return JSON.parse(JSON.stringify(schema).replaceAll('"#/$defs/', '"#/components/schemas/'));
}

function jsonSchemaOf(schema: ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema, $defs, ...rest } = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
  return withComponentRefs(rest);
}

function parametersOf(schema: ZodType | undefined, place: 'path' | 'query'): Json[] {
  if (!schema) return [];
  const { properties = {}, required = [] } = jsonSchemaOf(schema, 'input');
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: property,
  }));
}

function requestBodyOf({ uploadLimit, documentedBody, body }: Route): Json | undefined {
  if (uploadLimit) return { required: true, content: { 'application/octet-stream': {} } };
  const schema = documentedBody ?? body;
  return (
    schema && {
      required: true,
      content: { 'application/json': { schema: jsonSchemaOf(schema, 'input') } },
    }
  );
}

function operationOf(route: Route): Json {
  const { summary, roles, method, response, status = 200 } = route;
  const key = { name: 'Idempotency-Key', in: 'header', schema: { type: 'string' } };
  return {
    summary,
    description: roles ? `Roles: ${roles.join(', ')}.` : 'Needs no token.',
    security: roles ? [{ token: [] }] : [],
    parameters: [
      ...parametersOf(route.params, 'path'),
      ...parametersOf(route.query, 'query'),
      ...(roles && method !== 'GET' ? [key] : []),
    ],
    requestBody: requestBodyOf(route),
    responses: {
      [status]: {
        description: 'Done.',
        content: response && { 'application/json': { schema: jsonSchemaOf(response, 'output') } },
      },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function describeApi(routes: Route[]): Json {
  const paths: Record<string, Json> = {};
  for (const route of routes) {
    const path = apiRoot + route.path.replace(/:(\w+)/g, '{$1}');
    (paths[path] ??= {})[route.method.toLowerCase()] = operationOf(route);
  }
  const problem = { 'application/problem+json': { schema: jsonSchemaOf(problemSchema, 'output') } };
  return {
    openapi: '3.1.0',
    info: { title: 'Foyer hub', version },
    paths,
    components: {
      schemas: withComponentRefs(z.toJSONSchema(problemSchema, { unrepresentable: 'any' }).$defs),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: { Problem: { description: 'An RFC 9457 problem document.', content: problem } },
    },
  };
}
