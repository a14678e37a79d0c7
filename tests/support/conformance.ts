import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const checkers = new Map<string, Promise<Awaited<ReturnType<typeof loadChecker>>>>();

async function loadChecker(origin: string) {
  const response = await fetch(`${origin}/openapi.json`);
  // Only the API service has one.
  if (response.status === 404) return () => undefined;
  if (!response.ok) throw new Error(`/openapi.json answered ${response.status}`);
  const { paths, components } = (await response.json()) as any;
  const ajv = addFormats(new Ajv2020({ strict: false, logger: false }));
  const validators = new Map<object, ValidateFunction>();
  const routes = Object.entries<any>(paths)
    .map(([template, operations]) => ({
      pattern: new RegExp(`^${template.replace(/\/$/, '').replace(/\{\w+\}/g, '[^/]+')}/?$`),
      parameters: template.split('{').length,
      operations,
    }))
    .sort((a, b) => a.parameters - b.parameters);

  return (method: string, path: string, status: number, body: unknown) => {
    const operation = routes.find(
      ({ pattern, operations }) => pattern.test(path) && operations[method],
    )?.operations[method];
    const { responses = {} } = operation ?? {};
    const success: any = Object.entries(responses).find(([code]) => code.startsWith('2'))?.[1];
    const schema = (status < 300 ? success : responses.default)?.content?.['application/json']
      ?.schema;
    if (!schema) return;
    const validate = validators.get(schema) ?? ajv.compile({ ...schema, components });
    validators.set(schema, validate);
    if (validate(body)) return;
    throw new Error(
      `${operation.operationId} answered ${status} against its schema: ${JSON.stringify(validate.errors)}`,
    );
  };
}

/** Throws unless a JSON response fits what the server's own OpenAPI document says of it. */
export async function checkConformance(url: URL, method: string, status: number, body: unknown) {
  if (!checkers.has(url.origin)) checkers.set(url.origin, loadChecker(url.origin));
  const check = await checkers.get(url.origin)!.catch((error) => {
    checkers.delete(url.origin);
    throw error;
  });
  check(method.toLowerCase(), url.pathname, status, body);
}
