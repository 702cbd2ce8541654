#include "model/metamodel/text_types.h"

#include "model/metamodel/patterns.h"
#include "model/metamodel/xs_value.h"

#include <algorithm>
#include <array>

namespace nacre {
namespace {

constexpr std::size_t textTypeCount = static_cast<std::size_t>(TextType::XsType) + 1;

TextRule oneOf(const QString& literals)
{
    return {.literals = literals.split(' ')};
}

TextRule describe(TextType type, Version version)
{
    const bool v31 = version >= Version::V31;
    const qsizetype identifierLength = v31 ? 2048 : 2000;
    const QString elementKinds =
        "Property MultiLanguageProperty Range File Blob ReferenceElement "
        "SubmodelElementCollection SubmodelElementList Entity RelationshipElement "
        "AnnotatedRelationshipElement Operation BasicEventElement Capability "
        "DataElement EventElement SubmodelElement";

    switch (type) {
    case TextType::Any:
    case TextType::TypedValue:
        return {.mayBeEmpty = true};
    case TextType::NonEmpty:
        return {};
    case TextType::Identifier:
        return {.maxLength = identifierLength};
    case TextType::IdShort:
        return {.maxLength = 128, .matches = v31 ? patterns::isIdShort31 : patterns::isIdShort30};
    case TextType::Name:
        return {.maxLength = 128};
    case TextType::Label:
        return {.maxLength = 64};
    case TextType::Topic:
    case TextType::PreferredName:
        return {.maxLength = 255};
    case TextType::VersionNumber:
        return {.maxLength = 4, .matches = patterns::isVersionNumber};
    case TextType::ContentType:
        return {.maxLength = v31 ? 128 : 100, .matches = patterns::isContentType};
    case TextType::Path:
        return {.maxLength = identifierLength, .matches = v31 ? patterns::isUriReference : nullptr};
    case TextType::Language:
        return {.matches = patterns::isLanguageTag};
    case TextType::ShortText:
        return {.maxLength = 18};
    case TextType::LongText:
        return {.maxLength = 1023};
    case TextType::Boolean:
        return oneOf("true false 1 0");
    case TextType::Base64:
        return {.mayBeEmpty = true, .matches = patterns::isBase64};
    case TextType::DateTime:
        return {.matches = [](QStringView text) { return xs::isValid(text, u"xs:dateTime"); }};
    case TextType::UtcDateTime:
        return {.matches = patterns::isUtcDateTime};
    case TextType::Duration:
        return {.matches = patterns::isDuration};
    case TextType::AssetKind:
        if (version >= Version::V32)
            return oneOf("Instance Type Batch Role NotApplicable");
        return oneOf(v31 ? "Instance Type Role NotApplicable" : "Instance Type NotApplicable");
    case TextType::Direction:
        return oneOf("output input");
    case TextType::ElementKind:
        return oneOf(elementKinds);
    case TextType::EntityType:
        return oneOf("CoManagedEntity SelfManagedEntity");
    case TextType::EventState:
        return oneOf("on off");
    case TextType::IecDataType:
        return oneOf("STRING STRING_TRANSLATABLE REAL_MEASURE REAL_COUNT REAL_CURRENCY "
                     "INTEGER_MEASURE INTEGER_COUNT INTEGER_CURRENCY RATIONAL RATIONAL_MEASURE "
                     "BOOLEAN DATE TIME TIMESTAMP IRI IRDI FILE BLOB HTML");
    case TextType::KeyType:
        return oneOf("GlobalReference AssetAdministrationShell Submodel ConceptDescription "
                     + elementKinds + " FragmentReference Identifiable Referable");
    case TextType::ModellingKind:
        return oneOf("Instance Template");
    case TextType::QualifierKind:
        return oneOf("ConceptQualifier ValueQualifier TemplateQualifier");
    case TextType::ReferenceType:
        return oneOf("ExternalReference ModelReference");
    case TextType::XsType:
        return oneOf("xs:string xs:double xs:integer xs:boolean xs:date xs:dateTime xs:time "
                     "xs:duration xs:anyURI xs:decimal xs:float xs:long xs:int xs:short xs:byte "
                     "xs:unsignedLong xs:unsignedInt xs:unsignedShort xs:unsignedByte "
                     "xs:positiveInteger xs:nonNegativeInteger xs:negativeInteger "
                     "xs:nonPositiveInteger xs:gYear xs:gYearMonth xs:gMonth xs:gMonthDay xs:gDay "
                     "xs:base64Binary xs:hexBinary");
    }
    return {};
}

std::array<TextRule, textTypeCount> describeAll(Version version)
{
    std::array<TextRule, textTypeCount> rules;
    for (std::size_t type = 0; type < rules.size(); ++type)
        rules[type] = describe(static_cast<TextType>(type), version);
    return rules;
}

} // namespace

bool TextRule::isTooLong(QStringView text) const
{
    return maxLength > 0 && text.size() > maxLength && characterCount(text) > maxLength;
}

bool TextRule::allows(QStringView text) const
{
    if (text.isEmpty())
        return mayBeEmpty;
    return !isTooLong(text) && (!matches || matches(text))
           && (literals.isEmpty() || literals.contains(text));
}

const TextRule& ruleOf(TextType type, Version version)
{
    static const std::array rules{describeAll(Version::V30), describeAll(Version::V31),
                                  describeAll(Version::V32)};
    return rules[static_cast<std::size_t>(version)][static_cast<std::size_t>(type)];
}

qsizetype characterCount(QStringView text)
{
    return std::ranges::count_if(text, [](QChar unit) { return !unit.isLowSurrogate(); });
}

} // namespace nacre
