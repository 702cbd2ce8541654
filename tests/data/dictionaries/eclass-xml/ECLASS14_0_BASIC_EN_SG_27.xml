<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up for the tests. No id or text is one of ECLASS. -->
<dic:eclass_dictionary xmlns:dic="urn:eclass:xml-schema:dictionary:4.0"
    xmlns:ontoml="urn:iso:std:iso:is:13584:-32:ed-1:tech:xml-schema:ontoml"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <ontoml:class id="0173-1#01-ZZC001#003">
    <preferred_name><label language_code="en">Signal lamp</label></preferred_name>
    <keywords><label language_code="en">Beacon</label></keywords>
    <hierarchical_position>27999901</hierarchical_position>
  </ontoml:class>
  <ontoml:class id="0173-1---BASIC_1_1#01-ZZC002#003">
    <described_by>
      <property property_ref="0173-1#02-ZZP001#002"/>
      <property property_ref="0173-1#02-ZZP002#002"/>
      <property property_ref="0173-1#02-ZZP004#002"/>
      <property property_ref="0173-1#02-ZZP005#002"/>
      <property property_ref="0173-1#02-ZZP006#002"/>
    </described_by>
    <is_case_of><class class_ref="0173-1#01-ZZC001#003"/></is_case_of>
  </ontoml:class>
  <ontoml:class id="0173-1#01-ZZC003#001">
    <preferred_name><label language_code="en">Dimensions</label></preferred_name>
    <described_by>
      <property property_ref="0173-1#02-ZZP003#002"/>
      <property property_ref="0173-1#02-ZZP004#002"/>
    </described_by>
  </ontoml:class>
  <ontoml:property id="0173-1#02-ZZP001#002">
    <preferred_name><label language_code="en">Rated voltage</label></preferred_name>
    <definition><text language_code="en">Voltage for which the device is made</text></definition>
    <domain xsi:type="ontoml:REAL_MEASURE_TYPE_Type"><unit unit_ref="0173-1#05-ZZU001#001"/></domain>
  </ontoml:property>
  <ontoml:property id="0173-1#02-ZZP002#002">
    <preferred_name><label language_code="en">Housing material</label></preferred_name>
    <domain xsi:type="ontoml:NAMED_TYPE_Type"><referred_type datatype_ref="0173-1#09-ZZT001#001"/></domain>
  </ontoml:property>
  <ontoml:property id="0173-1#02-ZZP003#002">
    <preferred_name><label language_code="en">Height</label></preferred_name>
    <domain xsi:type="ontoml:REAL_MEASURE_TYPE_Type"><unit unit_ref="0173-1#05-ZZU002#001"/></domain>
  </ontoml:property>
  <ontoml:property id="0173-1#02-ZZP004#002">
    <preferred_name><label language_code="en">Dimensions</label></preferred_name>
    <domain xsi:type="ontoml:CLASS_REFERENCE_TYPE_Type"><domain class_ref="0173-1#01-ZZC003#001"/></domain>
  </ontoml:property>
  <ontoml:property id="0173-1#02-ZZP005#002">
    <preferred_name><label language_code="en">Operating temperature</label></preferred_name>
    <domain xsi:type="ontoml:LEVEL_TYPE_Type">
      <levels><min/><max/></levels>
      <value_type xsi:type="ontoml:REAL_MEASURE_TYPE_Type"><unit unit_ref="0173-1#05-ZZU003#001"/></value_type>
    </domain>
  </ontoml:property>
  <ontoml:property id="0173-1#02-ZZP006#002">
    <preferred_name><label language_code="en">Dimmable</label></preferred_name>
    <domain xsi:type="ontoml:BOOLEAN_TYPE_Type"/>
  </ontoml:property>
  <ontoml:datatype id="0173-1#09-ZZT001#001">
    <type_definition xsi:type="ontoml:STRING_TYPE_Type">
      <constraints><constraint><value_meaning><its_values>
        <dic_value value_meaning_id="0173-1#07-ZZV001#001"><preferred_name><label language_code="en">Steel</label></preferred_name></dic_value>
        <dic_value value_meaning_id="0173-1#07-ZZV002#001"><preferred_name><label language_code="en">Plastic</label></preferred_name></dic_value>
      </its_values></value_meaning></constraint></constraints>
    </type_definition>
  </ontoml:datatype>
</dic:eclass_dictionary>
