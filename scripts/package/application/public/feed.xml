<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="/feed.xsl"?>
<rss version="2.0">
  <script src="/polyfill.js" xmlns="http://www.w3.org/1999/xhtml"/>
  <channel>
    <title>News</title>
    <item><title>Première</title></item>
  </channel>
</rss>
