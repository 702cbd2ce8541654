#include "model/metamodel/labels.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

template <typename Key>
struct Label {
    Key key;
    const char* text;
};

constexpr Label<Class> classLabels[] = {
    {Class::Environment, QT_TRANSLATE_NOOP("nacre", "Document")},
    {Class::AssetAdministrationShell, QT_TRANSLATE_NOOP("nacre", "Shell")},
    {Class::Submodel, QT_TRANSLATE_NOOP("nacre", "Submodel")},
    {Class::ConceptDescription, QT_TRANSLATE_NOOP("nacre", "Concept")},
    {Class::Property, QT_TRANSLATE_NOOP("nacre", "Property")},
    {Class::MultiLanguageProperty, QT_TRANSLATE_NOOP("nacre", "Multi-language property")},
    {Class::Range, QT_TRANSLATE_NOOP("nacre", "Range")},
    {Class::File, QT_TRANSLATE_NOOP("nacre", "File")},
    {Class::Blob, QT_TRANSLATE_NOOP("nacre", "Blob")},
    {Class::ReferenceElement, QT_TRANSLATE_NOOP("nacre", "Reference element")},
    {Class::SubmodelElementCollection, QT_TRANSLATE_NOOP("nacre", "Collection")},
    {Class::SubmodelElementList, QT_TRANSLATE_NOOP("nacre", "List")},
    {Class::Entity, QT_TRANSLATE_NOOP("nacre", "Entity")},
    {Class::RelationshipElement, QT_TRANSLATE_NOOP("nacre", "Relationship")},
    {Class::AnnotatedRelationshipElement, QT_TRANSLATE_NOOP("nacre", "Annotated relationship")},
    {Class::Operation, QT_TRANSLATE_NOOP("nacre", "Operation")},
    {Class::BasicEventElement, QT_TRANSLATE_NOOP("nacre", "Event")},
    {Class::Capability, QT_TRANSLATE_NOOP("nacre", "Capability")},
    {Class::AdministrativeInformation, QT_TRANSLATE_NOOP("nacre", "Version information")},
    {Class::AssetInformation, QT_TRANSLATE_NOOP("nacre", "Asset")},
    {Class::DataSpecificationIec61360, QT_TRANSLATE_NOOP("nacre", "IEC 61360 definition")},
    {Class::EmbeddedDataSpecification, QT_TRANSLATE_NOOP("nacre", "Data specification")},
    {Class::EventPayload, QT_TRANSLATE_NOOP("nacre", "Event payload")},
    {Class::Extension, QT_TRANSLATE_NOOP("nacre", "Extension")},
    {Class::Key, QT_TRANSLATE_NOOP("nacre", "Key")},
    {Class::LevelType, QT_TRANSLATE_NOOP("nacre", "Levels")},
    {Class::OperationVariable, QT_TRANSLATE_NOOP("nacre", "Variable")},
    {Class::Qualifier, QT_TRANSLATE_NOOP("nacre", "Qualifier")},
    {Class::Reference, QT_TRANSLATE_NOOP("nacre", "Reference")},
    {Class::Resource, QT_TRANSLATE_NOOP("nacre", "Picture")},
    {Class::SpecificAssetId, QT_TRANSLATE_NOOP("nacre", "Specific asset id")},
    {Class::ValueList, QT_TRANSLATE_NOOP("nacre", "Value list")},
    {Class::ValueReferencePair, QT_TRANSLATE_NOOP("nacre", "Allowed value")},
    {Class::Foreign, QT_TRANSLATE_NOOP("nacre", "Unknown content")},
    {Class::SubmodelElement, QT_TRANSLATE_NOOP("nacre", "Any element")},
    {Class::DataElement, QT_TRANSLATE_NOOP("nacre", "Any data element")},
    {Class::EventElement, QT_TRANSLATE_NOOP("nacre", "Any event")},
    {Class::Identifiable, QT_TRANSLATE_NOOP("nacre", "Anything with an id")},
    {Class::Referable, QT_TRANSLATE_NOOP("nacre", "Anything with a name")},
};

constexpr Label<Attr> attrLabels[] = {
    {Attr::Administration, QT_TRANSLATE_NOOP("nacre", "Version information")},
    {Attr::Annotations, QT_TRANSLATE_NOOP("nacre", "Annotations")},
    {Attr::AssetAdministrationShells, QT_TRANSLATE_NOOP("nacre", "Shells")},
    {Attr::AssetInformation, QT_TRANSLATE_NOOP("nacre", "Asset")},
    {Attr::AssetKind, QT_TRANSLATE_NOOP("nacre", "Asset kind")},
    {Attr::AssetType, QT_TRANSLATE_NOOP("nacre", "Asset type")},
    {Attr::Category, QT_TRANSLATE_NOOP("nacre", "Category")},
    {Attr::ConceptDescriptions, QT_TRANSLATE_NOOP("nacre", "Concepts")},
    {Attr::ContentType, QT_TRANSLATE_NOOP("nacre", "Content type")},
    {Attr::CreatedAt, QT_TRANSLATE_NOOP("nacre", "Created at")},
    {Attr::Creator, QT_TRANSLATE_NOOP("nacre", "Creator")},
    {Attr::DataSpecification, QT_TRANSLATE_NOOP("nacre", "Template")},
    {Attr::DataSpecificationContent, QT_TRANSLATE_NOOP("nacre", "Content")},
    {Attr::DataType, QT_TRANSLATE_NOOP("nacre", "Data type")},
    {Attr::DefaultThumbnail, QT_TRANSLATE_NOOP("nacre", "Picture")},
    {Attr::Definition, QT_TRANSLATE_NOOP("nacre", "Definition")},
    {Attr::DerivedFrom, QT_TRANSLATE_NOOP("nacre", "Derived from")},
    {Attr::Description, QT_TRANSLATE_NOOP("nacre", "Description")},
    {Attr::Direction, QT_TRANSLATE_NOOP("nacre", "Direction")},
    {Attr::DisplayName, QT_TRANSLATE_NOOP("nacre", "Display name")},
    {Attr::EmbeddedDataSpecifications, QT_TRANSLATE_NOOP("nacre", "Data specifications")},
    {Attr::EntityType, QT_TRANSLATE_NOOP("nacre", "Entity type")},
    {Attr::Extensions, QT_TRANSLATE_NOOP("nacre", "Extensions")},
    {Attr::ExternalSubjectId, QT_TRANSLATE_NOOP("nacre", "Issued by")},
    {Attr::First, QT_TRANSLATE_NOOP("nacre", "From")},
    {Attr::GlobalAssetId, QT_TRANSLATE_NOOP("nacre", "Asset id")},
    {Attr::Id, QT_TRANSLATE_NOOP("nacre", "Id")},
    {Attr::IdShort, QT_TRANSLATE_NOOP("nacre", "Name")},
    {Attr::InoutputVariables, QT_TRANSLATE_NOOP("nacre", "Inputs and outputs")},
    {Attr::InputVariables, QT_TRANSLATE_NOOP("nacre", "Inputs")},
    {Attr::IsCaseOf, QT_TRANSLATE_NOOP("nacre", "Case of")},
    {Attr::Keys, QT_TRANSLATE_NOOP("nacre", "Keys")},
    {Attr::Kind, QT_TRANSLATE_NOOP("nacre", "Kind")},
    {Attr::Language, QT_TRANSLATE_NOOP("nacre", "Language")},
    {Attr::LastUpdate, QT_TRANSLATE_NOOP("nacre", "Last update")},
    {Attr::LevelType, QT_TRANSLATE_NOOP("nacre", "Levels")},
    {Attr::Max, QT_TRANSLATE_NOOP("nacre", "Maximum")},
    {Attr::MaxInterval, QT_TRANSLATE_NOOP("nacre", "Longest interval")},
    {Attr::MessageBroker, QT_TRANSLATE_NOOP("nacre", "Message broker")},
    {Attr::MessageTopic, QT_TRANSLATE_NOOP("nacre", "Message topic")},
    {Attr::Min, QT_TRANSLATE_NOOP("nacre", "Minimum")},
    {Attr::MinInterval, QT_TRANSLATE_NOOP("nacre", "Shortest interval")},
    {Attr::Name, QT_TRANSLATE_NOOP("nacre", "Name")},
    {Attr::Nom, QT_TRANSLATE_NOOP("nacre", "Nominal")},
    {Attr::ObservableReference, QT_TRANSLATE_NOOP("nacre", "Observed element")},
    {Attr::ObservableSemanticId, QT_TRANSLATE_NOOP("nacre", "Meaning of the observed")},
    {Attr::Observed, QT_TRANSLATE_NOOP("nacre", "Observed element")},
    {Attr::OrderRelevant, QT_TRANSLATE_NOOP("nacre", "Order matters")},
    {Attr::OutputVariables, QT_TRANSLATE_NOOP("nacre", "Outputs")},
    {Attr::Path, QT_TRANSLATE_NOOP("nacre", "File")},
    {Attr::Payload, QT_TRANSLATE_NOOP("nacre", "Payload")},
    {Attr::PreferredName, QT_TRANSLATE_NOOP("nacre", "Preferred name")},
    {Attr::Qualifiers, QT_TRANSLATE_NOOP("nacre", "Qualifiers")},
    {Attr::ReferredSemanticId, QT_TRANSLATE_NOOP("nacre", "Meaning of the target")},
    {Attr::RefersTo, QT_TRANSLATE_NOOP("nacre", "Refers to")},
    {Attr::Revision, QT_TRANSLATE_NOOP("nacre", "Revision")},
    {Attr::Second, QT_TRANSLATE_NOOP("nacre", "To")},
    {Attr::SemanticId, QT_TRANSLATE_NOOP("nacre", "Meaning")},
    {Attr::SemanticIdListElement, QT_TRANSLATE_NOOP("nacre", "Meaning of the items")},
    {Attr::ShortName, QT_TRANSLATE_NOOP("nacre", "Short name")},
    {Attr::Source, QT_TRANSLATE_NOOP("nacre", "Source")},
    {Attr::SourceOfDefinition, QT_TRANSLATE_NOOP("nacre", "Source of definition")},
    {Attr::SourceSemanticId, QT_TRANSLATE_NOOP("nacre", "Meaning of the source")},
    {Attr::SpecificAssetIds, QT_TRANSLATE_NOOP("nacre", "Specific asset ids")},
    {Attr::State, QT_TRANSLATE_NOOP("nacre", "State")},
    {Attr::Statements, QT_TRANSLATE_NOOP("nacre", "Statements")},
    {Attr::SubjectId, QT_TRANSLATE_NOOP("nacre", "Subject")},
    {Attr::SubmodelElements, QT_TRANSLATE_NOOP("nacre", "Elements")},
    {Attr::Submodels, QT_TRANSLATE_NOOP("nacre", "Submodels")},
    {Attr::SupplementalSemanticIds, QT_TRANSLATE_NOOP("nacre", "Further meanings")},
    {Attr::Symbol, QT_TRANSLATE_NOOP("nacre", "Symbol")},
    {Attr::TemplateId, QT_TRANSLATE_NOOP("nacre", "Template id")},
    {Attr::Text, QT_TRANSLATE_NOOP("nacre", "Text")},
    {Attr::TimeStamp, QT_TRANSLATE_NOOP("nacre", "Time stamp")},
    {Attr::Topic, QT_TRANSLATE_NOOP("nacre", "Topic")},
    {Attr::Typ, QT_TRANSLATE_NOOP("nacre", "Typical")},
    {Attr::Type, QT_TRANSLATE_NOOP("nacre", "Type")},
    {Attr::TypeValueListElement, QT_TRANSLATE_NOOP("nacre", "Kind of the items")},
    {Attr::Unit, QT_TRANSLATE_NOOP("nacre", "Unit")},
    {Attr::UnitId, QT_TRANSLATE_NOOP("nacre", "Unit id")},
    {Attr::UpdatedAt, QT_TRANSLATE_NOOP("nacre", "Updated at")},
    {Attr::Value, QT_TRANSLATE_NOOP("nacre", "Value")},
    {Attr::ValueFormat, QT_TRANSLATE_NOOP("nacre", "Value format")},
    {Attr::ValueId, QT_TRANSLATE_NOOP("nacre", "Value id")},
    {Attr::ValueList, QT_TRANSLATE_NOOP("nacre", "Value list")},
    {Attr::ValueReferencePairs, QT_TRANSLATE_NOOP("nacre", "Allowed values")},
    {Attr::ValueType, QT_TRANSLATE_NOOP("nacre", "Value type")},
    {Attr::ValueTypeListElement, QT_TRANSLATE_NOOP("nacre", "Value type of the items")},
    {Attr::Version, QT_TRANSLATE_NOOP("nacre", "Version")},
    {Attr::Foreign, QT_TRANSLATE_NOOP("nacre", "Unknown content")},
    {Attr::Misspellings, QT_TRANSLATE_NOOP("nacre", "Misspellings")},
};

constexpr Label<QStringView> literalLabels[] = {
    {u"true", QT_TRANSLATE_NOOP("nacre", "Yes")},
    {u"1", QT_TRANSLATE_NOOP("nacre", "Yes")},
    {u"false", QT_TRANSLATE_NOOP("nacre", "No")},
    {u"0", QT_TRANSLATE_NOOP("nacre", "No")},
    {u"Instance", QT_TRANSLATE_NOOP("nacre", "Instance")},
    {u"Type", QT_TRANSLATE_NOOP("nacre", "Type")},
    {u"Batch", QT_TRANSLATE_NOOP("nacre", "Batch")},
    {u"Role", QT_TRANSLATE_NOOP("nacre", "Role")},
    {u"NotApplicable", QT_TRANSLATE_NOOP("nacre", "Not applicable")},
    {u"Template", QT_TRANSLATE_NOOP("nacre", "Template")},
    {u"input", QT_TRANSLATE_NOOP("nacre", "Input")},
    {u"output", QT_TRANSLATE_NOOP("nacre", "Output")},
    {u"on", QT_TRANSLATE_NOOP("nacre", "On")},
    {u"off", QT_TRANSLATE_NOOP("nacre", "Off")},
    {u"CoManagedEntity", QT_TRANSLATE_NOOP("nacre", "Co-managed (has no shell)")},
    {u"SelfManagedEntity", QT_TRANSLATE_NOOP("nacre", "Self-managed (has its own shell)")},
    {u"ConceptQualifier", QT_TRANSLATE_NOOP("nacre", "Qualifies the concept")},
    {u"ValueQualifier", QT_TRANSLATE_NOOP("nacre", "Qualifies the value")},
    {u"TemplateQualifier", QT_TRANSLATE_NOOP("nacre", "Qualifies the template")},
    {u"ExternalReference", QT_TRANSLATE_NOOP("nacre", "External")},
    {u"ModelReference", QT_TRANSLATE_NOOP("nacre", "In the model")},
    {u"GlobalReference", QT_TRANSLATE_NOOP("nacre", "Global id")},
    {u"FragmentReference", QT_TRANSLATE_NOOP("nacre", "Fragment of a file")},
    {u"STRING", QT_TRANSLATE_NOOP("nacre", "Text")},
    {u"STRING_TRANSLATABLE", QT_TRANSLATE_NOOP("nacre", "Translatable text")},
    {u"REAL_MEASURE", QT_TRANSLATE_NOOP("nacre", "Number with unit")},
    {u"REAL_COUNT", QT_TRANSLATE_NOOP("nacre", "Number")},
    {u"REAL_CURRENCY", QT_TRANSLATE_NOOP("nacre", "Amount of money")},
    {u"INTEGER_MEASURE", QT_TRANSLATE_NOOP("nacre", "Whole number with unit")},
    {u"INTEGER_COUNT", QT_TRANSLATE_NOOP("nacre", "Whole number")},
    {u"INTEGER_CURRENCY", QT_TRANSLATE_NOOP("nacre", "Whole amount of money")},
    {u"RATIONAL", QT_TRANSLATE_NOOP("nacre", "Fraction")},
    {u"RATIONAL_MEASURE", QT_TRANSLATE_NOOP("nacre", "Fraction with unit")},
    {u"BOOLEAN", QT_TRANSLATE_NOOP("nacre", "Yes or no")},
    {u"DATE", QT_TRANSLATE_NOOP("nacre", "Date")},
    {u"TIME", QT_TRANSLATE_NOOP("nacre", "Time")},
    {u"TIMESTAMP", QT_TRANSLATE_NOOP("nacre", "Date and time")},
    {u"IRI", QT_TRANSLATE_NOOP("nacre", "Web identifier (IRI)")},
    {u"IRDI", QT_TRANSLATE_NOOP("nacre", "Catalogue identifier (IRDI)")},
    {u"FILE", QT_TRANSLATE_NOOP("nacre", "File")},
    {u"BLOB", QT_TRANSLATE_NOOP("nacre", "Binary data")},
    {u"HTML", QT_TRANSLATE_NOOP("nacre", "HTML text")},
    {u"xs:string", QT_TRANSLATE_NOOP("nacre", "Text")},
    {u"xs:double", QT_TRANSLATE_NOOP("nacre", "Number")},
    {u"xs:integer", QT_TRANSLATE_NOOP("nacre", "Whole number")},
    {u"xs:boolean", QT_TRANSLATE_NOOP("nacre", "Yes or no")},
    {u"xs:date", QT_TRANSLATE_NOOP("nacre", "Date")},
    {u"xs:dateTime", QT_TRANSLATE_NOOP("nacre", "Date and time")},
    {u"xs:time", QT_TRANSLATE_NOOP("nacre", "Time")},
    {u"xs:duration", QT_TRANSLATE_NOOP("nacre", "Duration")},
    {u"xs:anyURI", QT_TRANSLATE_NOOP("nacre", "Link")},
    {u"xs:decimal", QT_TRANSLATE_NOOP("nacre", "Exact number")},
    {u"xs:float", QT_TRANSLATE_NOOP("nacre", "Number, 32 bit")},
    {u"xs:long", QT_TRANSLATE_NOOP("nacre", "Whole number, 64 bit")},
    {u"xs:int", QT_TRANSLATE_NOOP("nacre", "Whole number, 32 bit")},
    {u"xs:short", QT_TRANSLATE_NOOP("nacre", "Whole number, 16 bit")},
    {u"xs:byte", QT_TRANSLATE_NOOP("nacre", "Whole number, 8 bit")},
    {u"xs:unsignedLong", QT_TRANSLATE_NOOP("nacre", "Unsigned, 64 bit")},
    {u"xs:unsignedInt", QT_TRANSLATE_NOOP("nacre", "Unsigned, 32 bit")},
    {u"xs:unsignedShort", QT_TRANSLATE_NOOP("nacre", "Unsigned, 16 bit")},
    {u"xs:unsignedByte", QT_TRANSLATE_NOOP("nacre", "Unsigned, 8 bit")},
    {u"xs:positiveInteger", QT_TRANSLATE_NOOP("nacre", "Whole number above 0")},
    {u"xs:nonNegativeInteger", QT_TRANSLATE_NOOP("nacre", "Whole number from 0")},
    {u"xs:negativeInteger", QT_TRANSLATE_NOOP("nacre", "Whole number below 0")},
    {u"xs:nonPositiveInteger", QT_TRANSLATE_NOOP("nacre", "Whole number up to 0")},
    {u"xs:gYear", QT_TRANSLATE_NOOP("nacre", "Year")},
    {u"xs:gYearMonth", QT_TRANSLATE_NOOP("nacre", "Year and month")},
    {u"xs:gMonth", QT_TRANSLATE_NOOP("nacre", "Month")},
    {u"xs:gMonthDay", QT_TRANSLATE_NOOP("nacre", "Month and day")},
    {u"xs:gDay", QT_TRANSLATE_NOOP("nacre", "Day of the month")},
    {u"xs:base64Binary", QT_TRANSLATE_NOOP("nacre", "Binary data")},
    {u"xs:hexBinary", QT_TRANSLATE_NOOP("nacre", "Hexadecimal data")},
};

/// Empty if the table lacks the key.
template <typename Key, std::size_t Size>
QString translate(const Label<Key> (&labels)[Size], Key key)
{
    const auto* found = std::ranges::find(labels, key, &Label<Key>::key);
    return found == std::end(labels) ? QString() : Tr::tr(found->text);
}

} // namespace

QString labelOf(Class type)
{
    if (isA(type, Class::AbstractLangString))
        return Tr::tr("Translation");
    const QString label = translate(classLabels, type);
    return label.isEmpty() ? nameOf(type) : label;
}

QString labelOf(Class owner, Attr attr)
{
    if (attr == Attr::Value && !elementListsOf(owner).empty())
        return Tr::tr("Elements");
    if (attr == Attr::Value && owner == Class::File)
        return Tr::tr("File");
    if (attr == Attr::Value && owner == Class::ReferenceElement)
        return Tr::tr("Target");
    return translate(attrLabels, attr);
}

QString labelOf(TextType type, const QString& literal)
{
    if (!ruleOf(type, allVersions.back()).literals.contains(literal))
        return literal;
    if (const std::optional<Class> named = classNamed(literal))
        return labelOf(*named);
    const QString label = translate(literalLabels, QStringView(literal));
    // Engineers meet the xs: names in every other tool, so they stay in view.
    return type == TextType::XsType ? QString("%1 (%2)").arg(label, literal) : label;
}

QString titleOf(const Node& node)
{
    for (const Attr attr : {Attr::IdShort, Attr::Id, Attr::Name}) {
        if (const QString& text = node.text(attr); !QStringView(text).trimmed().isEmpty())
            return text;
    }
    return labelOf(node.type());
}

QString titleAt(const Node& environment, const Path& path)
{
    const Node& node = environment.at(path);
    const bool inList = environment.at(parentOf(path)).type() == Class::SubmodelElementList;
    if (!inList || !node.text(Attr::IdShort).isEmpty())
        return titleOf(node);
    return QString("%1 [%2]").arg(titleOf(node), QString::number(path.last().index));
}

QString idShortPathOf(const Node& environment, const Path& path)
{
    QString text;
    const Node* node = &environment;
    for (const Step step : path) {
        const bool inList = node->type() == Class::SubmodelElementList;
        node = &node->at(step);
        if (!node->is(Class::Referable))
            continue;
        if (inList)
            text += QString("[%1]").arg(step.index);
        else
            text += (text.isEmpty() ? "" : "/") + titleOf(*node);
    }
    return text;
}

} // namespace nacre
