<?xml version="1.0" encoding="utf-8"?>
<!--
  Hovering over "new Backtracking" shows the documentation of a constructor that nobody wrote, and so has none.
  This gives it that of its type, as the compiler itself does for a primary constructor.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="documented" match="member" use="@name" />

  <xsl:template match="@* | node()">
    <xsl:copy><xsl:apply-templates select="@* | node()" /></xsl:copy>
  </xsl:template>

  <xsl:template match="member[starts-with(@name, 'T:')]">
    <xsl:copy-of select="." />
    <xsl:variable name="constructor" select="concat('M:', substring(@name, 3), '.#ctor')" />
    <xsl:if test="not(key('documented', $constructor))">
      <!-- Roslyn skips a member that follows another with no space between. -->
      <xsl:copy-of select="preceding-sibling::text()[1]" />
      <member name="{$constructor}"><xsl:copy-of select="summary" /></member>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
