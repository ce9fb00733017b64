// Requests to the controller's web server.

const PATIENCE_MILLIS = 10_000;

async function request(path, options) {
  let response;
  let body;
  try {
    response = await fetch(path, { ...options, signal: AbortSignal.timeout(PATIENCE_MILLIS) });
    body = await response.json();
  } catch (cause) {
    throw Object.assign(new Error(String(cause)), { code: options.method === 'POST' ? 'no-answer' : 'unreachable' });
  }
  if (!response.ok) throw Object.assign(new Error(body.message), { code: body.error });
  return body;
}

export const get = (path, parameters = {}) => request(`${path}?${new URLSearchParams(parameters)}`, {});

export const post = (path, fields = {}, token = '') =>
  request(path, { method: 'POST', body: new URLSearchParams(fields), headers: token ? { Authorization: `Bearer ${token}` } : {} });
