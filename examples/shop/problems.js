/** What a visitor is told, by status. The message of an error can hold paths of the server, so only the log gets it. */
const PROBLEMS = {
  400: { title: 'Bad request', reason: 'The address or the data that was sent is malformed.' },
  404: { title: 'Not found', reason: 'There is nothing at this address.' },
  413: { title: 'Too much text', reason: 'That is more than the shop accepts. Go back and shorten it.' },
  500: { title: 'Something went wrong', reason: 'The fault is ours. The log of the server has the details.' },
};

export const NOT_FOUND = PROBLEMS[404];

/** The last handler: a styled page for a browser, and JSON for a program that speaks it. */
export function answerError(error, request, response, next) {
  if (response.headersSent) return next(error);
  const status = error.status >= 400 && error.status < 500 ? error.status : 500;
  if (status === 500) console.error(error);
  const problem = PROBLEMS[status] ?? PROBLEMS[400];
  // A download may have set these before it failed.
  for (const name of ['Content-Type', 'Content-Disposition']) response.removeHeader(name);
  if (request.path.endsWith('.json') || request.is('json')) response.status(status).json(problem);
  else response.status(status).render('problem.xsl', { problem });
}
