<?xml version="1.0" encoding="UTF-8"?>
<unt:eclass_units xmlns:unt="urn:eclass:xml-schema:units:4.0" xmlns:unitsml="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema-1.0">
  <unitsml:Unit>
    <unitsml:CodeListValue codeListName="IRDI" unitCodeValue="0173-1#05-ZZU001#001"/>
    <unitsml:CodeListValue codeListName="SI code" unitCodeValue="V"/>
  </unitsml:Unit>
  <unitsml:Unit>
    <unitsml:CodeListValue codeListName="IRDI" unitCodeValue="0173-1#05-ZZU002#001"/>
    <unitsml:CodeListValue codeListName="SI code" unitCodeValue="mm"/>
  </unitsml:Unit>
  <unitsml:Unit>
    <unitsml:CodeListValue codeListName="IRDI" unitCodeValue="0173-1#05-ZZU003#001"/>
    <unitsml:CodeListValue codeListName="SI code" unitCodeValue="°C"/>
  </unitsml:Unit>
</unt:eclass_units>
