VZPK's jar holds the ${dependencyMap?size} libraries below. Each stays the property of its authors, under the licence that is
named with it; where there are several, see the library's own pages. This list is generated from their Maven metadata.
The licence and notice files that came with them are in the jar, under META-INF and as about.html.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version})
<#if library.organization?? && library.organization.name??>
  By:      ${library.organization.name}
</#if>
<#if library.url??>
  Home:    ${library.url}
</#if>
<#if library.scm?? && library.scm.url??>
  Source:  ${library.scm.url}
</#if>
<#list library.licenses as licence>
  Licence: ${licence.name!"see"}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
