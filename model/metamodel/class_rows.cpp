#include "model/metamodel/class_rows.h"

namespace nacre {
namespace {

Field text(Attr attr, TextType type, Need need = Need::Optional)
{
    return {.attr = attr, .shape = Shape::Text, .need = need, .text = type};
}

Field object(Attr attr, Class target, Need need = Need::Optional)
{
    return {.attr = attr, .shape = Shape::Object, .need = need, .target = target};
}

Field list(Attr attr, Class item, Need need = Need::Optional)
{
    return {.attr = attr, .shape = Shape::List, .need = need, .target = item};
}

Field since(Version version, Field field)
{
    field.since = version;
    return field;
}

ClassRow langString(Class type, TextType length)
{
    return {type, {Class::AbstractLangString}, {text(Attr::Text, length, Need::Required)}};
}

} // namespace

std::vector<ClassRow> classRows()
{
    using A = Attr;
    using C = Class;
    using T = TextType;
    using enum Need;

    // clang-format off
    return {
        {C::HasExtensions, {}, {
            list(A::Extensions, C::Extension)}},
        {C::Referable, {C::HasExtensions}, {
            text(A::Category, T::Name),
            text(A::IdShort, T::IdShort),
            list(A::DisplayName, C::LangStringNameType),
            list(A::Description, C::LangStringTextType)}},
        {C::Identifiable, {C::Referable}, {
            object(A::Administration, C::AdministrativeInformation),
            text(A::Id, T::Identifier, Required)}},
        {C::HasKind, {}, {
            text(A::Kind, T::ModellingKind)}},
        {C::HasSemantics, {}, {
            object(A::SemanticId, C::Reference),
            list(A::SupplementalSemanticIds, C::Reference)}},
        {C::Qualifiable, {}, {
            list(A::Qualifiers, C::Qualifier)}},
        {C::HasDataSpecification, {}, {
            list(A::EmbeddedDataSpecifications, C::EmbeddedDataSpecification)}},

        // Identifiables
        {C::Environment, {}, {
            list(A::AssetAdministrationShells, C::AssetAdministrationShell),
            list(A::Submodels, C::Submodel),
            list(A::ConceptDescriptions, C::ConceptDescription)}},
        {C::AssetAdministrationShell, {C::Identifiable, C::HasDataSpecification}, {
            object(A::DerivedFrom, C::Reference),
            object(A::AssetInformation, C::AssetInformation, Required),
            list(A::Submodels, C::Reference)}},
        {C::Submodel,
         {C::Identifiable, C::HasKind, C::HasSemantics, C::Qualifiable, C::HasDataSpecification}, {
            list(A::SubmodelElements, C::SubmodelElement)}},
        {C::ConceptDescription, {C::Identifiable, C::HasDataSpecification}, {
            list(A::IsCaseOf, C::Reference)}},

        // Submodel elements
        {C::SubmodelElement,
         {C::Referable, C::HasSemantics, C::Qualifiable, C::HasDataSpecification}, {}},
        {C::DataElement, {C::SubmodelElement}, {}},
        {C::EventElement, {C::SubmodelElement}, {}},
        {C::Property, {C::DataElement}, {
            text(A::ValueType, T::XsType, Required),
            text(A::Value, T::TypedValue),
            object(A::ValueId, C::Reference)}},
        {C::MultiLanguageProperty, {C::DataElement}, {
            list(A::Value, C::LangStringTextType),
            object(A::ValueId, C::Reference)}},
        {C::Range, {C::DataElement}, {
            text(A::ValueType, T::XsType, Required),
            text(A::Min, T::TypedValue),
            text(A::Max, T::TypedValue)}},
        {C::File, {C::DataElement}, {
            text(A::Value, T::Path),
            text(A::ContentType, T::ContentType, RequiredIn30)}},
        {C::Blob, {C::DataElement}, {
            text(A::Value, T::Base64),
            text(A::ContentType, T::ContentType, RequiredIn30)}},
        {C::ReferenceElement, {C::DataElement}, {
            object(A::Value, C::Reference)}},
        {C::SubmodelElementCollection, {C::SubmodelElement}, {
            list(A::Value, C::SubmodelElement)}},
        {C::SubmodelElementList, {C::SubmodelElement}, {
            text(A::OrderRelevant, T::Boolean),
            object(A::SemanticIdListElement, C::Reference),
            text(A::TypeValueListElement, T::ElementKind, Required),
            text(A::ValueTypeListElement, T::XsType),
            list(A::Value, C::SubmodelElement)}},
        {C::Entity, {C::SubmodelElement}, {
            list(A::Statements, C::SubmodelElement),
            text(A::EntityType, T::EntityType, RequiredIn30),
            text(A::GlobalAssetId, T::Identifier),
            list(A::SpecificAssetIds, C::SpecificAssetId)}},
        {C::RelationshipElement, {C::SubmodelElement}, {
            object(A::First, C::Reference, RequiredIn30),
            object(A::Second, C::Reference, RequiredIn30)}},
        {C::AnnotatedRelationshipElement, {C::RelationshipElement}, {
            list(A::Annotations, C::DataElement)}},
        {C::Operation, {C::SubmodelElement}, {
            list(A::InputVariables, C::OperationVariable),
            list(A::OutputVariables, C::OperationVariable),
            list(A::InoutputVariables, C::OperationVariable)}},
        {C::BasicEventElement, {C::EventElement}, {
            object(A::Observed, C::Reference, Required),
            text(A::Direction, T::Direction, Required),
            text(A::State, T::EventState, Required),
            text(A::MessageTopic, T::Topic),
            object(A::MessageBroker, C::Reference),
            text(A::LastUpdate, T::UtcDateTime),
            text(A::MinInterval, T::Duration),
            text(A::MaxInterval, T::Duration)}},
        {C::Capability, {C::SubmodelElement}, {}},

        // Parts of the above
        {C::AdministrativeInformation, {C::HasDataSpecification}, {
            text(A::Version, T::VersionNumber),
            text(A::Revision, T::VersionNumber),
            object(A::Creator, C::Reference),
            since(Version::V32, text(A::CreatedAt, T::DateTime)),
            since(Version::V32, text(A::UpdatedAt, T::DateTime)),
            text(A::TemplateId, T::Identifier)}},
        {C::AssetInformation, {}, {
            text(A::AssetKind, T::AssetKind, Required),
            text(A::GlobalAssetId, T::Identifier),
            list(A::SpecificAssetIds, C::SpecificAssetId),
            text(A::AssetType, T::Identifier),
            object(A::DefaultThumbnail, C::Resource)}},
        {C::EventPayload, {}, {
            object(A::Source, C::Reference, Required),
            object(A::SourceSemanticId, C::Reference),
            object(A::ObservableReference, C::Reference, Required),
            object(A::ObservableSemanticId, C::Reference),
            text(A::Topic, T::Topic),
            object(A::SubjectId, C::Reference),
            text(A::TimeStamp, T::UtcDateTime, Required),
            text(A::Payload, T::Base64)}},
        {C::Extension, {C::HasSemantics}, {
            text(A::Name, T::Name, Required),
            text(A::ValueType, T::XsType),
            text(A::Value, T::TypedValue),
            list(A::RefersTo, C::Reference)}},
        {C::Key, {}, {
            text(A::Type, T::KeyType, Required),
            text(A::Value, T::Identifier, Required)}},
        {C::OperationVariable, {}, {
            object(A::Value, C::SubmodelElement, Required)}},
        {C::Qualifier, {C::HasSemantics}, {
            text(A::Kind, T::QualifierKind),
            text(A::Type, T::Name, Required),
            text(A::ValueType, T::XsType, Required),
            text(A::Value, T::TypedValue),
            object(A::ValueId, C::Reference)}},
        {C::Reference, {}, {
            text(A::Type, T::ReferenceType, Required),
            object(A::ReferredSemanticId, C::Reference),
            list(A::Keys, C::Key, Required)}},
        {C::Resource, {}, {
            text(A::Path, T::Path, Required),
            text(A::ContentType, T::ContentType)}},
        {C::SpecificAssetId, {C::HasSemantics}, {
            text(A::Name, T::Label, Required),
            text(A::Value, T::Identifier, Required),
            object(A::ExternalSubjectId, C::Reference)}},

        // Texts in one language
        {C::AbstractLangString, {}, {
            text(A::Language, T::Language, Required)}},
        langString(C::LangStringNameType, T::Name),
        langString(C::LangStringTextType, T::LongText),
        langString(C::LangStringDefinitionTypeIec61360, T::LongText),
        langString(C::LangStringPreferredNameTypeIec61360, T::PreferredName),
        langString(C::LangStringShortNameTypeIec61360, T::ShortText),

        // Data specifications
        {C::DataSpecificationContent, {}, {}},
        {C::EmbeddedDataSpecification, {}, {
            object(A::DataSpecification, C::Reference, Required),
            object(A::DataSpecificationContent, C::DataSpecificationContent, Required)}},
        {C::DataSpecificationIec61360, {C::DataSpecificationContent}, {
            list(A::PreferredName, C::LangStringPreferredNameTypeIec61360, Required),
            list(A::ShortName, C::LangStringShortNameTypeIec61360),
            text(A::Unit, T::NonEmpty),
            object(A::UnitId, C::Reference),
            text(A::SourceOfDefinition, T::NonEmpty),
            text(A::Symbol, T::NonEmpty),
            text(A::DataType, T::IecDataType),
            list(A::Definition, C::LangStringDefinitionTypeIec61360),
            text(A::ValueFormat, T::NonEmpty),
            object(A::ValueList, C::ValueList),
            text(A::Value, T::Identifier),
            object(A::LevelType, C::LevelType)}},
        {C::LevelType, {}, {
            text(A::Min, T::Boolean, Required),
            text(A::Nom, T::Boolean, Required),
            text(A::Typ, T::Boolean, Required),
            text(A::Max, T::Boolean, Required)}},
        {C::ValueList, {}, {
            list(A::ValueReferencePairs, C::ValueReferencePair, Required)}},
        {C::ValueReferencePair, {}, {
            text(A::Value, T::Identifier, Required),
            object(A::ValueId, C::Reference, RequiredIn30)}},

        // Nacre's own
        {C::Foreign, {}, {
            text(A::Kind, T::Any),
            text(A::Name, T::Any),
            text(A::Source, T::Any),
            text(A::Value, T::Any)}},
        {C::Misspelling, {}, {
            text(A::Kind, T::Any),
            text(A::Name, T::Any)}},
    };
    // clang-format on
}

} // namespace nacre
