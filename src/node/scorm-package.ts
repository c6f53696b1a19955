import { strToU8, zipSync } from "fflate";
import { escaped } from "../reports/markup.ts";

const PAGE = "index.html";
/** Fixed, so that the same course makes the same file. A zip file can hold no earlier year. */
const MADE_AT = new Date(1980, 0, 2);

/** It sets no mastery score, by which a system would overrule the page's own status. */
function manifest(title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="gioc" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="console" identifierref="page" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package whose one lesson is this page. */
export function scormPackage(title: string, html: string): Uint8Array<ArrayBuffer> {
  return zipSync({ "imsmanifest.xml": strToU8(manifest(title)), [PAGE]: strToU8(html) }, { mtime: MADE_AT });
}
