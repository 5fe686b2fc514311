/** Sends a request, with a body of JSON (or of the given text), and reads the JSON answer. */
export async function send(
  url: string,
  method = 'GET',
  body?: unknown,
  headers = {},
): Promise<{ status: number; body: any }> {
  const content = {
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  };
  const response = await fetch(url, { method, headers, ...(body !== undefined && content) });
  return { status: response.status, body: await response.json() };
}
