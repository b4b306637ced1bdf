/* Times libxslt in process. See timer.js for the requests that it answers. */
#include <libexslt/exslt.h>
#include <libxml/parser.h>
#include <libxslt/transform.h>
#include <libxslt/xsltutils.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static xsltStylesheetPtr stylesheet;
static xmlDocPtr source;

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

/* Transforms and serializes, to memory unless there is a path. Returns whether it worked. */
static int run(const char *path) {
  xmlDocPtr result = xsltApplyStylesheet(stylesheet, source, NULL);
  if (result == NULL) return 0;
  xmlChar *text = NULL;
  int length;
  int status = path ? xsltSaveResultToFilename(path, result, stylesheet, 0)
                    : xsltSaveResultToString(&text, &length, result, stylesheet);
  xmlFree(text);
  xmlFreeDoc(result);
  return status >= 0;
}

static int load(const char *stylesheet_path, const char *source_path) {
  xsltFreeStylesheet(stylesheet);
  xmlFreeDoc(source);
  stylesheet = xsltParseStylesheetFile((const xmlChar *)stylesheet_path);
  source = xmlReadFile(source_path, NULL, XSLT_PARSE_OPTIONS | XML_PARSE_NONET);
  return stylesheet != NULL && source != NULL;
}

int main(void) {
  char line[16384];
  exsltRegisterAll();
  while (fgets(line, sizeof line, stdin)) {
    const char *request = strtok(line, "\t\n");
    const char *first = strtok(NULL, "\t\n"), *second = strtok(NULL, "\t\n"), *third = strtok(NULL, "\t\n");
    double start = now_ms();
    int ok = 1;
    if (strcmp(request, "load") == 0) ok = load(first, second) && run(third);
    else for (int count = atoi(first); ok && count > 0; count--) ok = run(NULL);
    if (ok) printf("%f\n", now_ms() - start);
    else puts("the transformation failed");
    fflush(stdout);
  }
  return 0;
}
