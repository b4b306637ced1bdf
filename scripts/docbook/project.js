// A small DocBook project, as a Makefile would build it: with the DTD and the stylesheets named by their URLs.
export const STYLESHEETS = 'http://docbook.sourceforge.net/release/xsl/current';

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const doctype = (root) =>
  `<!DOCTYPE ${root} PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd">`;

export const PROJECT = {
  'tool.xml': `${doctype('refentry')}
<refentry id="tool" ${XI}>
  <refentryinfo><date>2024-03-01</date><author><firstname>Ada</firstname><surname>Byron</surname><contrib>Wrote it</contrib></author></refentryinfo>
  <refmeta><refentrytitle>tool</refentrytitle><manvolnum>1</manvolnum></refmeta>
  <refnamediv><refname>tool</refname><refpurpose>count words &mdash; quickly</refpurpose></refnamediv>
  <refsynopsisdiv><cmdsynopsis><command>tool</command><arg rep="repeat">FILE</arg></cmdsynopsis></refsynopsisdiv>
  <refsect1><title>Options</title><variablelist><xi:include href="parts/options.xml" xpointer="help"/></variablelist></refsect1>
</refentry>`,

  'book.xml': `${doctype('book')}
<book id="manual" ${XI}>
  <title>The tool&rsquo;s manual</title>
  <xi:include href="parts/start.xml"/>
  <chapter id="options"><title>Options</title>
    <xi:include href="parts/options.xml" xpointer="element(/1)"/>
    <xi:include href="parts/start.xml" xpointer="xpointer(/chapter/para[1])"/>
    <xi:include href="parts/news.xml"><xi:fallback><para>There is no news.</para></xi:fallback></xi:include>
  </chapter>
</book>`,

  'parts/start.xml': `${doctype('chapter')}
<chapter id="start" ${XI}><title>Getting started</title>
  <para>See <xref linkend="options"/>&hellip;</para>
  <programlisting><xi:include href="example.sh" parse="text"/></programlisting>
  <mediaobject><imageobject><imagedata fileref="screen.png"/></imageobject></mediaobject>
</chapter>`,

  'parts/options.xml': `${doctype('variablelist')}
<variablelist>
  <varlistentry id="help"><term><option>--help</option></term><listitem><para>Print the options.</para></listitem></varlistentry>
  <varlistentry><term><option>--lines</option></term><listitem><para>Count lines.</para></listitem></varlistentry>
</variablelist>`,

  'parts/example.sh': 'tool < in.txt && echo done\n',

  'pages.xsl': `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="${STYLESHEETS}/html/chunk.xsl"/>
  <xsl:param name="use.id.as.filename" select="1"/>
</xsl:stylesheet>`,
};
