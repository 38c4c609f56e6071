export const respond = (status: number, body: string, type = 'text/html; charset=utf-8'): Response =>
  new Response(status === 204 ? null : body, { status, headers: { 'content-type': type } })
